package anneal

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/linksearch/commodity"
	"terraform-provider-coreplan/internal/solver/tuning"
	"terraform-provider-coreplan/internal/solver/work"
)

// layout is some cores, and a flow for each commodity that they call for. A link is paid for
// while a flow uses it, and a core has the cheapest model that holds its cables.
type layout struct {
	*commodity.Network
	router *commodity.Router
	meter  *work.Meter
	steps  int

	prices, optionCosts []int64 // those of the network, or biased ones

	flows []flow  // by commodity
	paths []int32 // by link: how many run over it
	sites []site  // by switch
	hops  int     // the links of all paths

	cost, capped int64 // the second is in money
	cores        int

	tolls commodity.Tolls // the price of each link that is not yet paid for
	load  int64           // of the commodity that is being routed
}

// flow has no paths if its commodity does not flow.
type flow struct {
	paths []commodity.Path
	cost  int64 // without the links
}

type site struct {
	option      int32 // none if it is no core
	cables      int64
	load        int64
	leastOption int32 // it is charged for this one, though a cheaper one would do
}

const (
	none = -1

	// bytesPerHop is the memory of a link in a path, and of that path among the link's users.
	bytesPerHop = 8
)

func newLayout(n *commodity.Network, meter *work.Meter) *layout {
	l := &layout{
		Network:     n,
		router:      n.NewRouter(),
		meter:       meter,
		prices:      make([]int64, len(n.Links)),
		optionCosts: make([]int64, len(n.Options)),
		flows:       make([]flow, len(n.Commodities)),
		paths:       make([]int32, len(n.Links)),
		sites:       slices.Repeat([]site{{option: none}}, len(n.Switches)),
	}
	tolls := make([]int64, len(n.Links))
	l.tolls = commodity.Tolls{Links: [2][]int64{tolls, tolls}, Site: l.tollAt}
	l.reprice(nil)
	return l
}

// reprice makes the links and then the sites cheaper or dearer, as they are more or less than half open in a fractional solution. That may be nil.
func (l *layout) reprice(fractions []int32) {
	biased := func(cost int64, variable int, percent int64) int64 {
		if fractions == nil {
			return cost
		}
		return cost + cost/bound.One*int64(bound.One-2*fractions[variable])*percent/100
	}
	for e := range l.Links {
		price := biased(l.PriceToUse(e), e, tuning.LinkBias)
		if l.paths[e] > 0 {
			l.cost += price - l.prices[e]
		} else {
			l.tolls.Links[0][e] = price
		}
		l.prices[e] = price
	}
	for o, cost := range l.OptionCosts {
		v := l.Options[o].Switch
		cost = biased(cost, len(l.Links)+v, tuning.CoreBias)
		if int(l.sites[v].option) == o {
			l.cost += cost - l.optionCosts[o]
		}
		l.optionCosts[o] = cost
	}
}

func (l *layout) isCore(v int32) bool { return l.sites[v].option != none }

// isNeeded reports whether a commodity has to flow.
func (l *layout) isNeeded(k int32) bool {
	c := &l.Commodities[k]
	return c.Kind != commodity.Absent && c.IsTrunk == l.isCore(c.Source)
}

// fit is the cheapest option of a site that holds so many cables and so much load, or none.
func (l *layout) fit(v int32, cables, load int64) int32 {
	first, end := l.OptionsAt(v)
	for o := max(first, l.sites[v].leastOption); o < end; o++ {
		if cables <= l.Options[o].Ports && load <= l.Options[o].Room {
			return o
		}
	}
	return none
}

// tollAt is what one more cable adds to the cost of a core.
func (l *layout) tollAt(v int32) int64 {
	s := &l.sites[v]
	if s.option == none {
		return commodity.Never
	}
	option := l.fit(v, s.cables+1, s.load+l.load)
	if option == none {
		return commodity.Never
	}
	return l.optionCosts[option] - l.optionCosts[s.option]
}

func (l *layout) setOption(v, option int32) {
	s := &l.sites[v]
	if s.option != none {
		l.cost -= l.optionCosts[s.option]
		l.capped -= l.Options[s.option].Capped
		l.cores--
	}
	s.option = option
	if option != none {
		l.cost += l.optionCosts[option]
		l.capped += l.Options[option].Capped
		l.cores++
	}
}

// refit gives a core the model that it now needs.
func (l *layout) refit(v int32) {
	s := &l.sites[v]
	if option := l.fit(v, s.cables, s.load); option != s.option {
		l.setOption(v, option)
	}
}

// count adds a commodity's flow to the links and the cores, or with a sign of -1 takes it away.
func (l *layout) count(k int32, sign int32) {
	c, f := &l.Commodities[k], &l.flows[k]
	l.cost += int64(sign) * f.cost
	for i := range f.paths {
		path := &f.paths[i]
		l.steps += 8 + 2*len(path.Links)
		l.hops += int(sign) * len(path.Links)
		for _, e := range path.Links {
			l.paths[e] += sign
			if isFirstOrLast := l.paths[e] == max(sign, 0); isFirstOrLast {
				l.cost += int64(sign) * l.prices[e]
				l.tolls.Links[0][e] = int64(max(-sign, 0)) * l.prices[e]
			}
		}
		if !c.IsTrunk {
			l.sites[path.End].cables += int64(sign)
			l.sites[path.End].load += int64(sign) * l.LoadOf(c.Source)
			l.refit(path.End)
		}
	}
}

// lay gives a commodity its cheapest flow under some tolls, or reports false if none costs less than a limit, or the meter stops it.
func (l *layout) lay(k int32, tolls *commodity.Tolls, limit int64) bool {
	l.meter.Hold(l.hops, bytesPerHop)
	if !l.meter.Allows(l.steps + l.router.Steps) {
		return false
	}
	c, f := &l.Commodities[k], &l.flows[k]
	l.load = l.LoadOf(c.Source)
	paths, _ := l.router.Route(c, tolls, limit, l.meter)
	var cost int64
	for i := range paths {
		cost += l.CostOf(c, &paths[i])
	}
	if paths == nil || cost >= commodity.Never {
		return false
	}
	f.cost = cost
	f.paths = slices.Grow(f.paths[:0], len(paths))[:len(paths)]
	for i, path := range paths {
		path.Links = append(f.paths[i].Links[:0], path.Links...)
		f.paths[i] = path
	}
	l.count(k, 1)
	return true
}
