package bound

import (
	"terraform-provider-coreplan/internal/solver/lagrange/master"
	"terraform-provider-coreplan/internal/solver/lagrange/site"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
)

// relaxation is the Lagrangian relaxation of one node after another. A point of it is
// the multipliers in one vector: λ by switch, then π by copy, and then μ by row.
type relaxation struct {
	spare int64 // with loads, arcs are generated up to so much above a multiplier; 0 until [Bounder.widen] sets it

	layout     *layout
	rows       rows
	pairs      pairs
	subproblem site.Solver
	master     master.Problem // its sites are those of the layout

	limits []site.Option
	wanted []int64     // by switch; scratch
	meter  *work.Meter // that it was last built with
	steps  int         // of work, that the meter has not yet been told of
}

func newRelaxation(in *Instance) *relaxation {
	n := len(in.Switches)
	l := newLayout(in)
	r := &relaxation{
		layout:     l,
		rows:       rows{layout: l, isSite: make([]bool, n)},
		pairs:      pairs{layout: l, bySite: make([]int64, n)},
		subproblem: new(site.Ports),
	}
	if in.HasLoads() {
		r.subproblem = new(site.Loads)
	}
	return r
}

// split parts a vector that has an entry for each multiplier.
func split[T any](r *relaxation, vector []T) (demand, linking, rows []T) {
	return vector[:len(r.layout.needs)], vector[len(r.layout.needs):r.firstRow()], vector[r.firstRow():]
}

func (r *relaxation) firstRow() int { return len(r.layout.needs) + len(r.pairs.applied) }

// build takes up a node, without its rows. It reports false if the node holds no plan, or the meter stops it.
func (r *relaxation) build(node *Node, goal *Goal, lists Lists, meter *work.Meter) bool {
	l := r.layout
	r.meter = meter
	r.rows.clear()
	r.pairs.reset()
	l.reset(node, goal.Extra)
	r.buildMaster(node, goal)
	if len(l.sites) == 0 || !r.generateArcs(node, lists, meter) {
		return false
	}
	l.indexArcs()
	if l.instance.HasLoads() {
		l.addLoads(node.Decisions)
	}
	r.limits = r.limits[:0]
	for _, s := range l.sites {
		for _, o := range l.options[s.firstOption:s.endOption] {
			model := &l.instance.Options[o.index]
			ports := int(min(model.Ports, int64(len(l.needs))))
			r.limits = append(r.limits, site.Option{From: s.firstArc, To: s.endArc, Ports: ports, Room: model.Room})
		}
	}
	r.subproblem.Reset(&l.arcs, r.limits)
	return meter.Spend(2*len(l.outArcs) + 4*len(l.needs) + 4*len(l.options))
}

func (r *relaxation) buildMaster(node *Node, goal *Goal) {
	l := r.layout
	r.master.Sites = resized(r.master.Sites, len(l.sites))
	clear(r.master.Sites)
	if len(node.Cardinalities) > 0 {
		for i, s := range l.sites {
			r.master.Sites[i].Place = goal.Places[s.vertex]
		}
	}
	for _, v := range node.Forced {
		r.master.Sites[l.siteAt[v]].IsForced = true
	}
	r.master.Constrain(node.Cardinalities, goal.Counts)
	r.steps += len(l.sites) * len(node.Cardinalities) / 4
}

// generateArcs gives each client the arcs that could gain at the node's multipliers, with the discounts of its cuts.
func (r *relaxation) generateArcs(node *Node, lists Lists, meter *work.Meter) bool {
	l := r.layout
	r.wanted = append(r.wanted[:0], node.Demand...)
	for _, cut := range node.Cuts {
		for i := 0; cut.IsOutflow && i < len(cut.Switches); i++ {
			v := cut.Switches[i]
			r.wanted[v] += cut.Multiplier / cut.Unit * cut.WeightOf(v)
		}
	}
	for v := range int32(len(l.needs)) {
		if l.needs[v] > 0 && !r.addClient(node, lists, v, meter) {
			return false
		}
		l.firstOut[v+1] = int32(len(l.outArcs))
	}
	return true
}

func (r *relaxation) addClient(node *Node, lists Lists, v int32, meter *work.Meter) bool {
	l := r.layout
	wanted := r.wanted[v]
	var d decided
	if l.instance.HasLoads() {
		d = decidedOf(node, v, l.needs[v])
		wanted = max(wanted+r.spare, l.neededCost(lists.Near, v, &d, meter))
	}
	if l.instance.IsDiverse(v) {
		return r.pairs.addClient(lists, v, &d, node.Multipliers, wanted, meter)
	}
	return l.addArcs(lists.Near, v, &d, wanted, meter)
}

// dualize replaces the rows. Any number of them may count an arc. It reports false if the meter stops it.
func (r *relaxation) dualize(rows []Row) bool {
	const bytesPerNonzero = 4
	r.rows.clear()
	for _, row := range rows {
		r.steps += r.rows.add(row.Cut)
		r.meter.Hold(r.rows.nonzeros, bytesPerNonzero)
		if !r.meter.Allows(r.steps) {
			return false
		}
	}
	return true
}

// hopeless stands for a bound so low that it could overflow.
const hopeless = -2 * problem.MaxTotal

// evaluate returns L at a point, and leaves the best sites open in the master.
func (r *relaxation) evaluate(point []int64) int64 {
	l := r.layout
	demand, linking, rows := split(r, point)
	r.rows.apply(rows)
	r.pairs.apply(linking)
	for i := range l.sites {
		r.estimateSite(i, demand)
	}
	r.steps += len(l.outArcs)*len(l.options)/len(l.sites)/4 + 3*len(l.options) + r.rows.steps()
	if !r.solveMaster(demand) {
		return Pruned
	}

	bound := -r.rows.constant
	for _, v := range l.clients {
		bound += demand[v] * int64(l.needs[v])
	}
	for i := range r.pairs.clients {
		c := &r.pairs.clients[i]
		bound += r.pairs.solve(c, demand[c.vertex]) - 2*demand[c.vertex]
	}
	r.steps += 2*len(linking) + len(r.pairs.all)/3
	for _, s := range r.master.Sites {
		if s.IsOpen {
			bound += s.Value
		}
		if bound <= hopeless {
			return hopeless
		}
	}
	return bound
}

// solveMaster solves it over lower bounds of the values, again and again, until those of all the sites that it opens are exact.
// It reports false if the cardinality constraints cannot be met, or the meter stops it.
func (r *relaxation) solveMaster(demand []int64) bool {
	for isExact := false; !isExact; {
		if !r.master.Solve() {
			return false
		}
		isExact = r.solveOpenSites(demand)
		r.steps += r.master.Steps() + r.subproblem.Steps()
		if !r.meter.Allows(r.steps) {
			return false
		}
	}
	return true
}

// estimateSite bounds the values of a site's options. One that was open last time will likely be needed exactly.
func (r *relaxation) estimateSite(i int, demand []int64) {
	l := r.layout
	s := &l.sites[i]
	own := demand[s.vertex] * int64(l.needs[s.vertex])
	for j := s.firstOption; j < s.endOption; j++ {
		o := &l.options[j]
		gain, isExact := r.subproblem.Estimate(j, demand)
		o.value = o.cost - own - gain
		o.isExact = isExact
	}
	r.pickOption(i)
	if r.master.Sites[i].IsOpen {
		r.solveSite(i, demand)
	}
}

// pickOption gives a site the least value of its options.
func (r *relaxation) pickOption(i int) {
	options := r.layout.options
	s := &r.layout.sites[i]
	s.best = s.firstOption
	for j := s.firstOption + 1; j < s.endOption; j++ {
		if options[j].value < options[s.best].value {
			s.best = j
		}
	}
	r.master.Sites[i].Value = options[s.best].value
}

func (r *relaxation) solveOption(s *facility, j int32, demand []int64) {
	o := &r.layout.options[j]
	own := demand[s.vertex] * int64(r.layout.needs[s.vertex])
	o.value = o.cost - own - r.subproblem.Solve(j, demand)
	o.isExact = true
}

// solveSite makes the value of a site exact.
func (r *relaxation) solveSite(i int, demand []int64) {
	for s := &r.layout.sites[i]; !r.layout.options[s.best].isExact; r.pickOption(i) {
		r.solveOption(s, s.best, demand)
	}
}

// solveOpenSites makes the values of the open sites exact, and reports whether they all stay as they were.
func (r *relaxation) solveOpenSites(demand []int64) (unchanged bool) {
	unchanged = true
	for i := range r.master.Sites {
		if s := &r.master.Sites[i]; s.IsOpen {
			before := s.Value
			r.solveSite(i, demand)
			unchanged = unchanged && s.Value == before
		}
	}
	return unchanged
}

// subgradient sets x and y to the solution at the point that was evaluated last, and writes by how much that violates each dualized constraint, times One.
func (r *relaxation) subgradient(point []int64, subgradient []int32) {
	l := r.layout
	demand, linking, rows := split(r, subgradient)
	clear(l.arcs.Taken)
	clear(l.opened)
	served := demand
	clear(served)
	for i := range l.sites {
		if s := &l.sites[i]; r.master.Sites[i].IsOpen {
			l.opened[s.best] = 1
			served[s.vertex] += l.needs[s.vertex]
			r.subproblem.Take(s.best, point, served)
		}
	}
	for v, need := range l.needs {
		demand[v] = (need - served[v]) * One
	}
	r.pairs.subgradient(func(site int32) bool { return r.master.Sites[site].IsOpen }, linking)
	for i := range rows {
		rows[i] = r.rows.subgradient(&r.rows.all[i], demand)
	}
	r.steps += r.rows.steps()
}
