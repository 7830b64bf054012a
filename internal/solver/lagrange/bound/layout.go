package bound

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/lagrange/site"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/tuning"
	"terraform-provider-coreplan/internal/solver/work"
)

// No subproblem takes an arc that costs more than its client's multiplier. So only the cheaper arcs and a few more are generated,
// and the bound holds as long as no multiplier passes the first arc that is left out. When one would, the arcs are generated anew.

const none = -1

// layout is the variables of one node.
type layout struct {
	instance *Instance

	sites   []facility
	options []option
	clients []int32 // the switches that may need cables

	// By switch.
	needs     []int32 // its cables; 0 if it is no client
	caps      []int64 // the most that its multiplier and its discount may be together
	discounts []int64 // the most that outflow cuts take off the cost of one of its arcs, generated or not
	siteAt    []int32 // its index among sites, or none

	optionAt []int32 // by option of the instance: its index among options, or none
	opened   []uint8 // y, by option: 1 or 0

	arcs     site.Arcs // site by site; their costs have the multipliers of rows and pairs in them
	outArcs  []outArc  // the same arcs, client by client
	firstOut []int32
}

// facility is a site of the node, with the ranges of its options and arcs.
type facility struct {
	vertex                 int32
	firstOption, endOption int32
	firstArc, endArc       int32
	best                   int32 // its option with the least value
}

type option struct {
	index   int32 // in the instance
	isExact bool  // its subproblem has been solved; if not, its value is a lower bound
	cost    int64 // scaled, with the goal's extra and the multipliers of rows and pairs
	value   int64
}

// outArc is an arc as its client sees it, at its own cost.
type outArc struct {
	site, arc int32
	cost      int64
}

func newLayout(in *Instance) *layout {
	n := len(in.Switches)
	return &layout{
		instance:  in,
		needs:     make([]int32, n),
		caps:      make([]int64, n),
		discounts: make([]int64, n),
		siteAt:    slices.Repeat([]int32{none}, n),
		optionAt:  slices.Repeat([]int32{none}, len(in.Options)),
		firstOut:  make([]int32, n+1),
	}
}

func (l *layout) arcsFrom(v int32) []outArc { return l.outArcs[l.firstOut[v]:l.firstOut[v+1]] }

// resized is a buffer of a given length. What it holds is left over from earlier uses.
func resized[T any](buffer []T, length int) []T { return slices.Grow(buffer[:0], length)[:length] }

func withSpare(cost int64) int64 { return cost + max(cost, 0)/tuning.SpareCost }

// reset lays out the sites, options and clients of a node, without arcs.
func (l *layout) reset(node *Node, extra []int64) {
	for _, s := range l.sites {
		l.siteAt[s.vertex] = none
	}
	for _, o := range l.options {
		l.optionAt[o.index] = none
	}
	l.sites = l.sites[:0]
	l.options = l.options[:0]
	l.clients = l.clients[:0]
	l.outArcs = l.outArcs[:0]
	for _, index := range node.Options {
		l.addOption(index, extra)
	}
	l.opened = resized(l.opened, len(l.options))
	for v := range l.needs {
		l.needs[v] = int32(l.instance.Need(v))
	}
	for _, v := range node.Forced {
		l.needs[v] = 0
	}
	for v, need := range l.needs {
		if need > 0 {
			l.clients = append(l.clients, int32(v))
		}
	}
}

func (l *layout) addOption(index int32, extra []int64) {
	o := &l.instance.Options[index]
	at := int32(len(l.options))
	if l.siteAt[o.Switch] == none {
		l.siteAt[o.Switch] = int32(len(l.sites))
		l.sites = append(l.sites, facility{vertex: int32(o.Switch), firstOption: at})
	}
	l.sites[len(l.sites)-1].endOption = at + 1
	cost := l.instance.Scale.Of(o.Cost)
	if extra != nil {
		cost += extra[index]
	}
	l.optionAt[index] = at
	l.options = append(l.options, option{index: index, cost: cost})
}

// addArc gives the latest client an arc. Until the arcs are indexed, endArc counts those of a site.
func (l *layout) addArc(site int32, cost int64) {
	l.sites[l.siteAt[site]].endArc++
	l.outArcs = append(l.outArcs, outArc{site: site, cost: cost})
}

// addArcs generates a client's arcs up to some cost, and sets its cap. It reports false if the client has too few sites left, or the meter stops it.
func (l *layout) addArcs(near *mesh.Near, v int32, d *decided, cost int64, meter *work.Meter) bool {
	in := l.instance
	wanted := in.Scale.Money(withSpare(cost))
	offers, beyond := near.Of(v)
	for beyond <= wanted {
		if !near.Extend(v, 0, meter) {
			return false
		}
		offers, beyond = near.Of(v)
	}
	first := len(l.outArcs)
	spare := tuning.SpareArcs
	seen := 0
	for _, offer := range offers {
		seen++
		if l.siteAt[offer.Site] == none || d.forbids(offer.Site) {
			continue
		}
		if offer.Cost > wanted {
			spare--
		}
		if spare < 0 {
			beyond = offer.Cost
			break
		}
		l.addArc(offer.Site, in.Scale.Of(offer.Cost))
	}
	l.caps[v] = in.maxMultiplier
	if beyond != mesh.Nowhere {
		l.caps[v] = min(in.Scale.Of(beyond), in.maxMultiplier)
	}
	isServable := beyond != mesh.Nowhere || len(l.outArcs)-first >= int(l.needs[v]) || l.siteAt[v] != none
	return meter.Spend(seen/2) && isServable
}

// neededCost is the cost up to which a client needs arcs, to have those that are laid and enough in all.
// A node with loads that is no leaf then has an arc to branch on.
func (l *layout) neededCost(near *mesh.Near, v int32, d *decided, meter *work.Meter) (cost int64) {
	laid := d.laid
	others := int(l.needs[v]) - laid
	rank := 0
	for ; (laid > 0 || others > 0) && near.Reaches(v, rank, meter); rank++ {
		offers, _ := near.Of(v)
		site := offers[rank].Site
		switch {
		case l.siteAt[site] == none || d.forbids(site):
			continue
		case d.laidTo(site, none) > 0:
			laid--
		default:
			others--
		}
		cost = l.instance.Scale.Of(offers[rank].Cost) + 1
	}
	meter.Spend(4 + rank)
	return cost
}

// indexArcs lists the arcs site by site, once each client has its own.
func (l *layout) indexArcs() {
	next := int32(0)
	for i := range l.sites {
		s := &l.sites[i]
		count := s.endArc
		s.firstArc, s.endArc = next, next
		next += count
	}
	l.arcs.Clients = resized(l.arcs.Clients, len(l.outArcs))
	l.arcs.Costs = resized(l.arcs.Costs, len(l.outArcs))
	l.arcs.Taken = resized(l.arcs.Taken, len(l.outArcs))
	for _, v := range l.clients {
		out := l.arcsFrom(v)
		for i := range out {
			s := &l.sites[l.siteAt[out[i].site]]
			out[i].arc = s.endArc
			l.arcs.Clients[s.endArc] = v
			l.arcs.Costs[s.endArc] = out[i].cost
			s.endArc++
		}
	}
}

// addLoads gives the arcs their loads, and fixes those that are laid.
func (l *layout) addLoads(decisions []Decision) {
	l.arcs.Loads = l.arcs.Loads[:0]
	for _, v := range l.arcs.Clients {
		l.arcs.Loads = append(l.arcs.Loads, l.instance.Loads[v])
	}
	l.arcs.States = resized(l.arcs.States, len(l.outArcs))
	clear(l.arcs.States)
	for _, d := range decisions {
		fixed := site.Fixed
		if l.instance.IsDiverse(d.Switch) {
			fixed = site.FixedAtNoLoss
		}
		if arc := l.arcBetween(d.Switch, d.Site); d.IsLaid && arc != none {
			l.arcs.States[arc] = fixed
		}
	}
}

// arcBetween is the index of an arc, or none.
func (l *layout) arcBetween(v, site int32) int32 {
	for _, out := range l.arcsFrom(v) {
		if out.site == site {
			return out.arc
		}
	}
	return none
}
