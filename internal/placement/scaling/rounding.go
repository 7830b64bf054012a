package scaling

import (
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/solver"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/warning"
)

// Where exact totals could overflow, the finest kind of value is rounded, a place at a time.

// fewestPlaces is as far as rounding goes.
const fewestPlaces = 3

// quantity is a kind of value that is rounded as one.
type quantity struct {
	name   string
	places func(places) int
	each   func(n *topology.Network, visit func(value *decimal.Decimal, mayVanish bool))
}

// quantities is in the order in which equally fine ones are rounded. A weight or a rate that
// became 0 would change the kind of plan, so rounding stops short of that.
var quantities = [...]quantity{
	{"distance", func(p places) int { return p.distance }, func(n *topology.Network, visit func(*decimal.Decimal, bool)) {
		visit(&n.Slack, true)
		for link := range n.LinksUpTo(topology.Dominated) {
			visit(&n.Links[link].Distance, true)
		}
		for v := range n.Switches {
			visit(&n.Switches[v].MaxDistance, true)
		}
		for _, t := range typesOf(n) {
			visit(&t.MaxDistance, true)
		}
	}},
	{"weight", func(p places) int { return p.weight }, func(n *topology.Network, visit func(*decimal.Decimal, bool)) {
		for v := range n.Switches {
			visit(&n.Switches[v].Weight, false)
		}
	}},
	{"every price", func(p places) int { return max(p.rate, p.upgrade) }, func(n *topology.Network, visit func(*decimal.Decimal, bool)) {
		visit(&n.CostPerDistance, false)
		if n.Shared != nil { // the sizes keep their own prices
			n.Shared = new(*n.Shared)
			visit(&n.Shared.Base, false)
			visit(&n.Shared.Slope, false)
		}
		for v := range n.Switches {
			visit(&n.Switches[v].UpgradeCost, true)
		}
		for link := range n.Links {
			k := &n.Links[link]
			k.Duct = new(*k.Duct)
			visit(&k.Duct.Cost, true)
			visit(&k.Duct.CostPerDistance, false)
		}
		for i := range n.Models {
			visitCost(&n.Models[i].Cost, &n.Models[i].Parts, visit)
		}
		for _, t := range typesOf(n) {
			visitCost(&t.Cost, &t.Parts, visit)
			visit(&t.CostPerDistance, false)
		}
	}},
}

// visitCost visits an item's own cost and those of its parts, so that its cost stays their sum.
func visitCost(cost *decimal.Decimal, parts *topology.Parts, visit func(*decimal.Decimal, bool)) {
	own := cost.Sub(parts.Cost())
	visit(&own, true)
	*parts = slices.Clone(*parts)
	for i := range *parts {
		visit(&(*parts)[i].Cost, true)
	}
	*cost = own.Add(parts.Cost())
}

// typesOf points to each type of cable and of trunk.
func typesOf(n *topology.Network) (types []*topology.CableType) {
	for _, catalogue := range [...][]topology.CableType{n.CableTypes, n.TrunkTypes} {
		for i := range catalogue {
			types = append(types, &catalogue[i])
		}
	}
	return types
}

// rounding is the places that each of quantities keeps, or 0 for all of them.
type rounding [len(quantities)]int

// apply reports false if a value would vanish.
func (r rounding) apply(exact *topology.Network) (*topology.Network, bool) {
	n := new(*exact)
	ok := true
	n.Links = slices.Clone(n.Links)
	n.Switches = slices.Clone(n.Switches)
	n.Models = slices.Clone(n.Models)
	n.CableTypes = slices.Clone(n.CableTypes)
	n.TrunkTypes = slices.Clone(n.TrunkTypes)
	for i, q := range quantities {
		if r[i] == 0 {
			continue
		}
		q.each(n, func(value *decimal.Decimal, mayVanish bool) {
			rounded := value.Round(r[i])
			vanishes := rounded.IsZero() != value.IsZero()
			ok = ok && (mayVanish || !vanishes)
			*value = rounded
		})
	}
	return n, ok
}

// Rounded returns the least rounded instance whose totals fit, and warns of each
// quantity that was rounded. If there is none, it returns the error for an overflow.
func (in *Instance) Rounded(report *document.Report) (*Instance, error) {
	var r rounding
	var spent [len(quantities)]bool
	for current := in; ; {
		finest := -1
		most := fewestPlaces
		for i, q := range quantities {
			places := q.places(current.places)
			if r[i] > 0 { // a fraction of a part has more places than its price was rounded to
				places = min(places, r[i])
			}
			if places > most && !spent[i] {
				finest = i
				most = places
			}
		}
		if finest < 0 {
			return nil, in.overflow()
		}
		next := r
		next[finest] = most - 1
		network, ok := next.apply(in.Network)
		if !ok {
			spent[finest] = true
			continue
		}
		r = next
		current = New(network)
		if solver.Check(current.Problem) == nil {
			r.warn(report)
			return current, nil
		}
	}
}

func (r rounding) warn(report *document.Report) {
	for i, places := range r {
		if places > 0 {
			report.Warnf(warning.RoundedValues, document.Place{}, "%s is rounded to %d decimal places, since exact totals could overflow. Round it in the topology to choose for yourself.", quantities[i].name, places)
		}
	}
}
