// Package topology is the model of a network: a graph of switches and links, and the rules for its plan.
//
// The packages under it read one, each from the value of the one before:
//
//   - field declares every key that has a meaning, and spelling tells which of them a typed key is.
//   - format turns a source into the records of package record.
//   - decode turns records into a [Network].
//   - load runs those stages in turn.
package topology

import (
	"fmt"
	"math"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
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

// Switch is a switch with all defaults applied.
type Switch struct {
	Name        string
	At          document.Place
	UpgradeCost decimal.Decimal // as it would be charged: 0 if Existing or Forbidden
	Weight      decimal.Decimal
	MaxDistance decimal.Decimal // decimal.Infinite if not limited
	Ports       int             // or NoLimit
	Role        Role
}

// Link joins two switches, by their indices. From is the lower.
type Link struct {
	From, To int32
	Distance decimal.Decimal
}

// Network is a graph of switches, and the rules for its plan. It does not depend
// on the order in which anything was written.
type Network struct {
	Switches []Switch // sorted by name
	Links    []Link   // at most one for a pair of switches

	// Uplinks is the view of the network as trees that hang from its gateways: for
	// each switch, the index of the link to its parent, or None.
	Uplinks []int32

	DroppedLinks []Link // cut to leave a tree, so not among Links; sorted

	MinCores        int
	MaxCores        int // or NoLimit
	CostPerDistance decimal.Decimal
	Format          string // that it was read in
}

// Parent is the switch above v and the distance to it, or None and 0 for a gateway.
func (n *Network) Parent(v int) (int, decimal.Decimal) {
	if n.Uplinks[v] == None {
		return None, decimal.Decimal{}
	}
	k := &n.Links[n.Uplinks[v]]
	return int(k.From^k.To) ^ v, k.Distance
}

// Size counts the switches, and the passive points among them, in words.
func (n *Network) Size() string {
	passive := 0
	for v := range n.Switches {
		if n.Switches[v].Weight.IsZero() {
			passive++
		}
	}
	if passive == 0 {
		return document.Plural(len(n.Switches), "switch")
	}
	return fmt.Sprintf("%s (%s with weight 0)", document.Plural(len(n.Switches), "switch"), document.Plural(passive, "passive point"))
}

// Ends names the two switches of a link, in order.
func (n *Network) Ends(k Link) (from, to string) {
	return n.Switches[k.From].Name, n.Switches[k.To].Name
}
