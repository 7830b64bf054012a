// Package commodity sees a problem with priced links as fixed-charge network design. Each switch has two
// commodities: its cables, which flow to cores, and its trunks, which flow to gateways if it is a core.
//
// A [Router] finds the cheapest flow of one commodity, under tolls that its caller sets. It never prices a flow
// above the rules, and mostly at them, so it serves both a bound and a heuristic. It prices no plan that is returned.
package commodity

import (
	"math/bits"

	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/diverse"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/routing/trunks"
	"terraform-provider-coreplan/internal/solver/work"
)

const (
	// Never is the toll of what may not be used, and the cost of a flow that does not exist. A few of them may be added.
	Never = 1 << 60

	// costBits is the width of the dearest cost that matters, once it is scaled. A few million of them fit in Never.
	costBits = 38
)

// Network is a problem laid out for routing. It is never changed once built.
type Network struct {
	// Instance has each site's trunks over the whole network in its price, and keeps no cables apart.
	*bound.Instance

	// Those prices in two parts, scaled.
	OptionCosts []int64 // by option, without the trunks
	TrunkCosts  []int64 // by switch

	Links       []Link
	Commodities []Commodity    // see [CablesOf] and [TrunksOf]
	Ducts       *diverse.Ducts // nil unless routes are diverse

	// JoinsGateways says that each plan that is wanted has a core with new trunks to both of two gateways, so its links join the two.
	JoinsGateways bool

	// LeastForCores is money that the options of each plan cost at least.
	LeastForCores int64

	Units    bound.Scale // of all costs in this package and those that use it
	meanRate int64       // of the cables
	most     int64       // in money; no plan that is wanted costs as much
}

// Link is a link with its scaled price.
type Link struct {
	graph.Link
	Price  int64
	IsFree bool // a price may be too small to show
}

// New lays out a problem that has a plan of some cost. Its errors are [problem.ErrOverflow] and those of the meter.
func New(p problem.Problem, cost int64, meter *work.Meter) (*Network, error) {
	whole := p.Within(nil)
	relaxed := whole
	if p.Trunks > 0 {
		joined, err := trunks.New(whole, meter)
		if err != nil {
			return nil, err
		}
		relaxed = joined.Priced()
	}
	relaxed.Diverse = false
	relaxed.Closed = make([]bool, len(p.Prices)) // so that its totals allow for the longest routes
	m := mesh.New(relaxed)
	if !m.Fits() || cost > problem.MaxTotal {
		return nil, problem.ErrOverflow
	}
	n := &Network{Instance: bound.NewInstance(m)}
	grain := n.grain(p.Prices, whole.TrunkTypes)
	n.most = (cost/grain + 1) * grain
	n.Units = bound.NewScale(grain, costBits-bits.Len64(uint64(n.most/grain)))
	n.TrunkCosts = make([]int64, len(p.Switches))
	for _, o := range n.Options {
		own := p.ModelOf(o.Core).Cost
		n.OptionCosts = append(n.OptionCosts, n.Scaled(own))
		n.TrunkCosts[o.Switch] = n.Scaled(o.Cost - own)
	}
	for link, k := range p.Links() {
		ends := graph.Link{From: int32(k.From), To: int32(k.To)}
		n.Links = append(n.Links, Link{Link: ends, Price: n.Scaled(p.Prices[link]), IsFree: p.Prices[link] == 0})
	}
	if p.Diverse {
		n.Ducts = diverse.NewDucts(m)
	}
	n.addCommodities(&whole, meter)
	return n, meter.Err()
}

// grain divides the cost of every plan, with any links.
func (n *Network) grain(prices []int64, trunkTypes []problem.CableType) int64 {
	var length int64
	for _, l := range n.Lengths {
		length = problem.GCD(length, l)
	}
	grain := n.Scale.Grain
	for _, price := range prices {
		grain = problem.GCD(grain, price)
	}
	for _, t := range trunkTypes {
		grain = problem.GCD(grain, t.Cost)
		ofRate := problem.GCD(grain, t.Rate)
		grain = ofRate * problem.GCD(grain/ofRate, length) // that of the rate times the length, which might overflow
	}
	return grain
}

// Scaled is a multiple of the grain in [Network.Units]. It is never more than [Network.Most].
func (n *Network) Scaled(money int64) int64 { return n.Units.Of(min(money, n.most)) }

// AtLeast scales any amount, which it rounds down.
func (n *Network) AtLeast(money int64) int64 { return n.Scaled(money / n.Units.Grain * n.Units.Grain) }

// Most is a scaled cost that no plan which is wanted reaches.
func (n *Network) Most() int64 { return n.Units.Of(n.most) }

// PriceToUse is that of a link, or more than any plan costs if it is full.
func (n *Network) PriceToUse(link int) int64 {
	if n.IsFull(link) {
		return n.Most()
	}
	return n.Links[link].Price
}

// IsBridge reports whether a link is a chokepoint of some switches, so that their diverse routes may share it.
func (n *Network) IsBridge(link int32) bool {
	k := n.Links[link]
	return n.Ducts.Chokepoints.IsBetween(k.From, k.From, k.To) || n.Ducts.Chokepoints.IsBetween(k.To, k.From, k.To)
}

// Closed marks the priced links that are not open.
func (n *Network) Closed(isOpen func(link int) bool) []bool {
	closed := make([]bool, len(n.Links))
	for e, k := range n.Links {
		closed[e] = !k.IsFree && !isOpen(e)
	}
	return closed
}
