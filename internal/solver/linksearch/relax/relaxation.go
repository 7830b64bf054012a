package relax

import (
	"terraform-provider-coreplan/internal/solver/lagrange/knapsack"
	"terraform-provider-coreplan/internal/solver/lagrange/master"
	"terraform-provider-coreplan/internal/solver/linksearch/commodity"
	"terraform-provider-coreplan/internal/solver/work"
)

// relaxation is the Lagrangian of one node, as a [volume.Dual]. A point has a multiplier for each row.
type relaxation struct {
	*commodity.Network
	sizes       []int64 // whose cores are counted
	joinsCores  bool    // a core may have to be joined to another by something other than trunks
	states      []State
	rows        []row
	byCommodity [][]int32 // the indices of its rows
	bySite      [][]int32 // those of the rows of its ports
	meter       *work.Meter
	steps       int

	// For the commodity that is being routed.
	router    *commodity.Router
	tolls     commodity.Tolls
	siteTolls []int64
	rowAt     [2][]int32 // by path and variable, plus 1

	// The last solution.
	uses     []int8  // by row: how often its commodity uses the variable
	unrowed  []row   // uses that violate a constraint which has no row
	arcGains []int64 // from the cuts
	chosen   []int32 // by arc: 0 or One, or half of that for the root arc of a core that is joined
	reduced  []int64 // by link: its price less all that it gains
	values   []int64 // by option: its cost less what it gains from the cuts
	sites    []site  // by switch
	master   master.Problem
	vertices []int32 // by site of the master

	fractions, arcFractions average

	knapsack knapsack.Solver
	items    []knapsack.Item // scratch
}

func newRelaxation(n *commodity.Network) *relaxation {
	links, switches := len(n.Links), len(n.Switches)
	sizes := sizesOf(n)
	r := &relaxation{
		Network:      n,
		sizes:        sizes,
		joinsCores:   n.Trunks == 0 && n.HasDual(),
		byCommodity:  make([][]int32, len(n.Commodities)),
		bySite:       make([][]int32, switches),
		router:       n.NewRouter(),
		siteTolls:    make([]int64, switches),
		arcGains:     make([]int64, 2*links+switches),
		chosen:       make([]int32, 2*links+switches),
		reduced:      make([]int64, links),
		values:       make([]int64, len(n.Options)),
		sites:        make([]site, switches),
		fractions:    make(average, links+switches+len(sizes)),
		arcFractions: make(average, 2*links+switches),
	}
	for path := range r.rowAt {
		r.rowAt[path] = make([]int32, links+switches)
		r.tolls.Links[path] = make([]int64, links)
	}
	r.tolls.Site = func(site int32) int64 { return r.siteTolls[site] }
	return r
}

// mayGoOn is asked within an evaluation, which takes a search of the network for each commodity. One that is stopped is too low, and so still a bound.
func (r *relaxation) mayGoOn() bool {
	r.meter.Hold(len(r.unrowed), rowSize)
	return r.meter.Allows(r.steps + r.router.Steps + r.knapsack.Steps)
}

func (r *relaxation) stateOf(site int32) State { return r.states[len(r.Links)+int(site)] }

func (r *relaxation) isChosen(link int) bool { return r.chosen[2*link]+r.chosen[2*link+1] > 0 }

// reset takes up the decisions of a node, without rows.
func (r *relaxation) reset(node *Node) {
	r.states = node.States
	r.rows = r.rows[:0]
	r.uses = r.uses[:0]
	for k := range r.byCommodity {
		r.byCommodity[k] = r.byCommodity[k][:0]
	}
	tollOf := [...]int64{Closed: commodity.Never}
	for e := range r.Links {
		r.tolls.Links[0][e] = tollOf[r.states[e]]
	}
	copy(r.tolls.Links[1], r.tolls.Links[0])
	r.master.Sites = r.master.Sites[:0]
	r.vertices = r.vertices[:0]
	for v := range int32(len(r.Switches)) {
		r.bySite[v] = r.bySite[v][:0]
		r.sites[v].isOpen = false
		r.siteTolls[v] = tollOf[r.stateOf(v)]
		if r.stateOf(v) != Closed {
			r.master.Sites = append(r.master.Sites, master.Site{IsForced: r.stateOf(v) == Open})
			r.vertices = append(r.vertices, v)
		}
	}
	r.master.Constrain(nil, node.counts[0])
	r.steps += 4 * len(r.states)
}

// matters is false of a row that the decisions have settled.
func (r *relaxation) matters(w row) bool {
	if w.cut != nil {
		return true
	}
	c := &r.Commodities[w.commodity]
	if state := r.stateOf(c.Source); c.IsTrunk && state == Closed || !c.IsTrunk && state == Open {
		return false
	}
	return r.states[w.variable] == Undecided || r.states[w.variable] == Open && int(w.variable) >= len(r.Links)
}

func (r *relaxation) add(w row) {
	index := int32(len(r.rows))
	r.rows = append(r.rows, w)
	r.uses = append(r.uses, 0)
	r.steps += 6
	if w.cut != nil {
		return
	}
	r.byCommodity[w.commodity] = append(r.byCommodity[w.commodity], index)
	if site := w.variable - int32(len(r.Links)); site >= 0 {
		r.bySite[site] = append(r.bySite[site], index)
	}
}

// average is a running average of solutions, in fixed point with fineBits more than [One].
type average []int64

const fineBits = 8

func (a average) blend(i int, value, alpha int32) {
	a[i] += (int64(value)<<fineBits - a[i]) * int64(alpha) / One
}

func (a average) rounded() []int32 {
	values := make([]int32, len(a))
	for i, fine := range a {
		values[i] = int32((fine + 1<<(fineBits-1)) >> fineBits)
	}
	return values
}

// site is the solution of one site's subproblem.
type site struct {
	isOpen   bool
	isExact  bool // or else the master has only a bound on its value, and the rest is stale
	option   int32
	isJoined bool    // to another core, so that it may take the switches that need two
	members  []int32 // the rows for which it keeps a port
}
