// Package topology is the model of a network: a graph of switches and links, and the rules for its plan.
//
// The packages under it read one, each from the value of the one before:
//
//   - field declares every key that has a meaning, and spelling tells which of them a typed key is.
//   - format turns each source into the records of package record, which joins them.
//   - trace turns the points and lines of drawings into switches and links.
//   - sift leaves out what the filters reject.
//   - decode turns records into a [Network], and survey checks its coordinates.
//   - built reads the built plan, and matches it to that network.
//   - load runs those stages in turn.
package topology

import (
	"fmt"
	"math"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/topology/field"
)

const (
	// None is the parent and the uplink of a gateway.
	None = -1

	// NoLimit is a count that is not limited.
	NoLimit = math.MaxInt
)

// Role says whether a switch may, must or must not be a core.
type Role uint8

// The roles of a switch.
const (
	Upgradable Role = iota
	Existing        // a core already, and not charged
	Required
	Forbidden
)

// Caveat is a reason to look again at a plan that upgrades a switch.
type Caveat uint8

// The caveats.
const (
	NoCaveat      Caveat = iota
	UnpricedPoint        // it is passive, and nothing of its own says that it can house a core
	Offline
	Retiring
)

// Switch is a switch with all defaults applied.
type Switch struct {
	Name        string
	At          document.Place
	UpgradeCost decimal.Decimal // as it would be charged: 0 if Existing or Forbidden
	Weight      decimal.Decimal
	MaxDistance decimal.Decimal // decimal.Infinite if not limited
	Ports       int             // or NoLimit
	Load        decimal.Decimal // 0 for a passive point
	MaxLoad     decimal.Decimal // decimal.Infinite if not limited
	Role        Role
	Dual        bool // it needs cables to two cores
	IsJunction  bool // it is only where drawn lines meet
	Caveat      Caveat
}

// IsPassive is true of a manhole and the like, which needs no cable.
func (s Switch) IsPassive() bool { return s.Weight.IsZero() }

// WantsTwoUplinks is false for a passive point, which has none.
func (s Switch) WantsTwoUplinks() bool { return s.Dual && !s.IsPassive() }

// Model is a model of core. A switch's UpgradeCost comes on top, and its Ports and MaxLoad hold too.
type Model struct {
	Name    string
	Cost    decimal.Decimal // with its parts
	Ports   int             // or NoLimit
	MaxLoad decimal.Decimal // decimal.Infinite if not limited
	Parts   Parts
}

// CableType is a type of cable.
type CableType struct {
	Name                  string
	Cost, CostPerDistance decimal.Decimal // Cost is with its parts
	MaxDistance           decimal.Decimal // decimal.Infinite if not limited
	Fibres                int             // that it takes of the shared cables, if there are any
	Parts                 Parts
}

// Part is something that is bought with each core of a model, or each cable of a type.
type Part struct {
	Name           string
	Cost, Quantity decimal.Decimal // Cost is that of one
}

// Parts are sorted by name.
type Parts []Part

// Cost is that of all of them.
func (parts Parts) Cost() (cost decimal.Decimal) {
	for _, part := range parts {
		cost = cost.Add(part.Cost.Mul(part.Quantity))
	}
	return cost
}

// Network is a graph of switches, and the rules for its plan. It does not depend
// on the order in which anything was written.
type Network struct {
	Switches []Switch // sorted by name
	Links    []Link   // by kind; the uplinks then by their switches, and the others sorted

	// Uplinks is the view of the network as trees that hang from its gateways: for
	// each switch, the link to its parent, or None.
	Uplinks []int32

	HasDucts    bool // links may have a price, a limit on their ways or shared cables, or be paid for; parallel ones are left out otherwise
	HasPrices   bool // some link has a price, or had one until the built plan paid it
	HasLabels   bool
	OnlyParents bool // each link was given as a switch's parent

	MinCores        int
	MaxCores        int // or NoLimit
	CostPerDistance decimal.Decimal
	Slack           decimal.Decimal // by how much each new cable and trunk is longer than its route
	Models          []Model         // sorted by name, as the types are; nil if there is no catalogue
	CableTypes      []CableType
	Shared          *Shared          // or nil
	Built           *Built           // or nil
	MaxUpgradeCost  *decimal.Decimal // or nil
	CostTolerance   *decimal.Decimal // or nil
	Headroom        decimal.Decimal  // the part of its limits that a new or replaced core leaves free; below 1
	ReplaceCores    bool             // a built core may become a larger model
	HasLoads        bool             // some switch or model has a max_load; if not, all loads are 0

	// Gateways ascend. They are those that were named, or the roots if all links are parents.
	// If there are any, each part of the network has one; and there are, for trunks or diverse routes.
	Gateways       []int32
	GatewayUplinks int         // the trunks of each core that is no gateway
	TrunkTypes     []CableType // the cable types, unless trunks have their own; nil without trunks or a catalogue
	DiverseRoutes  bool
	AvoidFullLinks bool

	Unit     measure.Unit     // of all distances; 0 if none is known
	Currency measure.Currency // of all prices: their code, or else their symbol, or empty

	Positions []measure.Position // by switch; nil if none has coordinates
	Placed    []bool             // beside Positions: the switch has coordinates, and they can be read
	Unplaced  error              // what is wrong with the first switch that is not placed

	Traced  []string // how drawn lines became links, in sentences
	Format  string   // that it was read in; empty if in several
	LeftOut []string // what the sources have beside, and why, in words
}

// OrPlain gives a catalogue of cables or trunks, or without one the one type that they all are, which has no name.
func (n *Network) OrPlain(types []CableType) []CableType {
	if types == nil {
		return []CableType{{CostPerDistance: n.CostPerDistance, MaxDistance: decimal.Infinite(), Fibres: UsualFibres}}
	}
	return types
}

// Parent is the switch above v and the distance to it, or None and 0 for a gateway.
func (n *Network) Parent(v int) (int, decimal.Decimal) {
	if n.Uplinks[v] == None {
		return None, decimal.Decimal{}
	}
	k := &n.Links[n.Uplinks[v]]
	return int(k.Opposite(int32(v))), k.Distance
}

// IsGateway reports whether v is one of the gateways.
func (n *Network) IsGateway(v int32) bool {
	_, found := slices.BinarySearch(n.Gateways, v)
	return found
}

// IsDiverse reports whether v, unless it is a core, has two cables that are kept apart.
func (n *Network) IsDiverse(v int32) bool {
	return n.DiverseRoutes && n.Switches[v].WantsTwoUplinks() && !n.IsGateway(v)
}

// MayPreferLongerPair reports whether diverse routes meet a max_distance or a choice of types, where the shortest pair need not be the best.
func (n *Network) MayPreferLongerPair() bool {
	goByLength := func(types []CableType) bool {
		return len(types) > 1 || len(types) == 1 && types[0].MaxDistance != decimal.Infinite()
	}
	for v := range n.Switches {
		if n.IsDiverse(int32(v)) && (goByLength(n.CableTypes) || n.Switches[v].MaxDistance != decimal.Infinite()) {
			return true
		}
	}
	return n.DiverseRoutes && n.GatewayUplinks == 2 && goByLength(n.TrunkTypes)
}

// OwnPorts is the ports of v itself, apart from those of a model that it was built as.
func (n *Network) OwnPorts(v int) int {
	if n.Built.ModelOf(v) != "" {
		return n.Built.Cores[int32(v)].OwnPorts
	}
	return n.Switches[v].Ports
}

// OwnMaxLoad is the max_load of v itself, apart from that of a model that it was built as.
func (n *Network) OwnMaxLoad(v int) decimal.Decimal {
	if n.Built.ModelOf(v) != "" {
		return n.Built.Cores[int32(v)].OwnMaxLoad
	}
	return n.Switches[v].MaxLoad
}

// Usable is a new core's model with the limits that headroom leaves it.
func (n *Network) Usable(model Model) Model {
	if n.Headroom.IsZero() {
		return model
	}
	part := decimal.New(1, 0).Sub(n.Headroom)
	if model.Ports != NoLimit {
		model.Ports = int(decimal.New(int64(model.Ports), 0).Mul(part).Units(0))
	}
	if model.MaxLoad != decimal.Infinite() {
		model.MaxLoad = model.MaxLoad.Mul(part)
	}
	return model
}

// ModelAt is a model with the limits that hold for it at v.
func (n *Network) ModelAt(v int, model Model) Model {
	model.Ports = min(model.Ports, n.OwnPorts(v))
	model.MaxLoad = decimal.Min(model.MaxLoad, n.OwnMaxLoad(v))
	return model
}

// Size counts the switches, and the passive points among them, in words.
func (n *Network) Size() string {
	passive := 0
	for v := range n.Switches {
		if n.Switches[v].IsPassive() {
			passive++
		}
	}
	if passive == 0 {
		return document.Plural(len(n.Switches), "switch")
	}
	return fmt.Sprintf("%s (%s with weight 0)", document.Plural(len(n.Switches), "switch"), document.Plural(passive, "passive point"))
}

// Cuts says what was cut to leave a tree. Some links were.
func (n *Network) Cuts() document.Phrase {
	return document.Say("shortest_path cut %s, which no cable may then take. %s plans over all links.", document.Plural(len(n.LinksOf(Dropped)), "link"), field.Loops.SetTo(field.LoopsKeep))
}

// Ends names the two switches of a link, in order.
func (n *Network) Ends(k Link) (from, to string) {
	return n.Switches[k.From].Name, n.Switches[k.To].Name
}

// NameOf names a link by its ends.
func (n *Network) NameOf(k Link) string {
	from, to := n.Ends(k)
	return from + " to " + to
}

// Quote names a link for a message, by its ends and its label.
func (n *Network) Quote(k Link) string {
	from, to := n.Ends(k)
	ends := document.Quote(from) + " to " + document.Quote(to)
	if k.Duct.Label == "" {
		return ends
	}
	return document.Quote(k.Duct.Label) + " from " + ends
}

// Names names some switches.
func (n *Network) Names(switches []int32) []string {
	names := make([]string, len(switches))
	for i, v := range switches {
		names[i] = n.Switches[v].Name
	}
	return names
}

// UnplacedSwitches lists those that lack coordinates, or have wrong ones, where any are given. It leaves out passive points.
func (n *Network) UnplacedSwitches() (switches []int32) {
	for v, isPlaced := range n.Placed {
		if !isPlaced && !n.Switches[v].IsPassive() {
			switches = append(switches, int32(v))
		}
	}
	return switches
}
