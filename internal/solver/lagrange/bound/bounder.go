package bound

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/lagrange/volume"
	"terraform-provider-coreplan/internal/solver/tuning"
	"terraform-provider-coreplan/internal/solver/work"
)

// Separator finds cuts that hold for all plans, and that the fractional solution of a node violates.
type Separator interface {
	Separate(node *Node, arcs []Arc, meter *work.Meter) []Row
}

// Bounder raises the bounds of nodes. It keeps its buffers between them, and serves one goroutine.
type Bounder struct {
	lists      Lists
	separator  Separator
	relaxation *relaxation
	dual       dual
	ascent     volume.Ascent

	built     *Node // the node that the relaxation holds
	arcs      []Arc // of the fractional solution
	isOptimal bool  // no multipliers give a higher bound
}

// NewBounder makes a bounder that reads, and extends, these lists. The separator may be nil.
func NewBounder(in *Instance, lists Lists, separator Separator) *Bounder {
	r := newRelaxation(in)
	b := &Bounder{lists: lists, separator: separator, relaxation: r, dual: dual{relaxation: r, primal: primal{layout: r.layout}}}
	b.ascent.IsInexact = in.HasLoads() // a hard knapsack is only bounded
	return b
}

// Bound returns the node with a higher bound and fewer options. If the meter stops it, the result is not to be used.
//
// It goes in rounds of the volume algorithm. After each, it fixes variables, drops the cuts that are slack, and separates new ones.
func (b *Bounder) Bound(node *Node, goal *Goal, meter *work.Meter) *Node {
	defer b.spend(meter)
	b.isOptimal = false
	b.relaxation.spare = 0
	b.arcs = b.arcs[:0]
	if node.Bound == Pruned || !b.build(node, goal, meter) {
		return &Node{Bound: Pruned}
	}
	if b.ascent.Value <= goal.Cutoff && b.relaxation.layout.instance.HasLoads() {
		b.searchRows(len(node.Quotas))
	}
	if b.ascent.Value > goal.Cutoff {
		return &Node{Bound: Pruned}
	}
	b.ascent.Restart(goal.Effort.StepSize * volume.FullStep / 1024)
	for round := 1; ; round++ {
		progressed := b.ascend(goal, meter)
		progressed = b.widen(node, goal) || progressed
		if b.ascent.Value > goal.Cutoff {
			return &Node{Bound: Pruned}
		}
		node = b.result(goal)
		isSettled := b.ascent.Value > goal.Enough || b.isOptimal || node.IsLeaf()
		isSpent := round == goal.Effort.Rounds || !progressed && round > 1
		if isSettled || isSpent || meter.Err() != nil {
			return node
		}
		if !b.renew(node, goal, round, meter) {
			return &Node{Bound: Pruned}
		}
	}
}

// searchRows moves the centre by a line search, if that raises it.
func (b *Bounder) searchRows(quotas int) {
	r := b.relaxation
	point := slices.Clone(b.ascent.Centre)
	r.searchRows(point, quotas)
	if slices.Equal(point, b.ascent.Centre) {
		return
	}
	if value := r.evaluate(point); value > b.ascent.Value {
		b.ascent.Centre, b.ascent.Value = point, value
	} else {
		b.ascent.Value = r.evaluate(b.ascent.Centre)
	}
}

// ascend takes the steps of a round, and reports whether another is worth taking.
func (b *Bounder) ascend(goal *Goal, meter *work.Meter) (progressed bool) {
	before := b.ascent.Value
	for range goal.Effort.Iterations {
		b.spend(meter)
		if b.ascent.Value > goal.Enough || b.isOptimal || meter.Err() != nil {
			break
		}
		b.step(goal)
	}
	return b.ascent.Value-before >= (b.target(goal)-before)/1000*goal.Effort.MinProgress
}

// widen reports whether the caps on λ have shrunk the step size far from the target, and then has many more arcs generated.
// Where cables are cheap and a reach leaves cores far from full, λ has to bear the cost of the cores, and so to rise above the costs of all arcs.
func (b *Bounder) widen(node *Node, goal *Goal) bool {
	r := b.relaxation
	in := r.layout.instance
	isChoked := b.dual.needsArcs && b.ascent.StepSize < volume.FullStep/tuning.ChokedStep
	isFar := b.ascent.Value < goal.Cutoff-goal.Cutoff/tuning.ChokedGap
	if !goal.Effort.MayWiden || !isChoked || !isFar || r.spare > 0 || !in.IsShortOfCapacity(node) {
		return false
	}
	r.spare = in.dearestCore / tuning.WideArcs
	b.ascent.StepSize = goal.Effort.StepSize * volume.FullStep / 1024
	return true
}

func (b *Bounder) step(goal *Goal) {
	switch outcome := b.ascent.Step(b.target(goal), goal.Effort.MaxAlpha); outcome {
	case volume.Stationary:
		b.isOptimal = !b.dual.needsArcs
	case volume.Serious, volume.Optimal:
		b.isOptimal = outcome == volume.Optimal
		needsPairs := func(c pairClient) bool { return c.needsPairs }
		b.dual.needsArcs = b.dual.needsArcs || slices.ContainsFunc(b.relaxation.pairs.clients, needsPairs)
	case volume.Null:
	}
}

func (b *Bounder) spend(meter *work.Meter) {
	b.relaxation.steps += b.relaxation.subproblem.Steps()
	meter.Collect(&b.relaxation.steps, &b.ascent.Steps)
}

// target is the bound to aim for: the cutoff, unless that is far off.
func (b *Bounder) target(goal *Goal) int64 {
	in := b.relaxation.layout.instance
	bound := max(b.ascent.Value, 0)
	pastCutoff := goal.Cutoff + in.Scale.Of(in.Scale.Grain)/256 + 1
	return min(pastCutoff, bound+bound/3+in.maxMultiplier>>(headroom+2))
}

// result is the node with the best multipliers, less what they rule out.
func (b *Bounder) result(goal *Goal) *Node {
	r := b.relaxation
	in := r.layout.instance
	node := *b.built
	node.Bound = max(node.Bound, b.ascent.Value)
	node.Demand = slices.Clone(b.ascent.Centre[:len(in.Switches)])
	rows := make([]Row, len(r.rows.all))
	for i := range rows {
		index := int32(r.firstRow() + i)
		rows[i] = Row{Cut: r.rows.all[i].Cut, Multiplier: b.ascent.Centre[index], Violation: int32(b.ascent.Direction(index))}
	}
	isSlack := func(row Row) bool {
		return row.Multiplier == 0 && row.Violation <= One/tuning.KeptViolation && row.Cut != in.budget && row.Cut != in.capacity
	}
	node.Quotas = rows[:len(node.Quotas)]
	node.Cuts = slices.DeleteFunc(rows[len(node.Quotas):], isSlack)

	// A knapsack that is cut short gains a little more or less with its last duals, so this value may be the lower one.
	value := min(r.evaluate(b.ascent.Centre), b.ascent.Value)
	node.Linking = r.pairs.linking(node.Demand)
	b.dual.fix(&node, b.ascent.Centre, goal.Cutoff-value)
	if in.HasLoads() {
		node.Arcs = b.dual.primal.appendArcs(nil)
		node.Undecided = b.dual.primal.undecided()
		r.steps += 3 * len(r.layout.outArcs)
	}
	return &node
}

// renew prepares the next round. It reports false if the node holds no plan, or the meter stops it.
func (b *Bounder) renew(node *Node, goal *Goal, round int, meter *work.Meter) bool {
	r := b.relaxation
	effort := goal.Effort
	b.arcs = b.dual.primal.appendArcs(b.arcs[:0])
	if b.separator != nil && round >= effort.CutFrom && (round-effort.CutFrom)%effort.CutEvery == 0 {
		violated := b.separator.Separate(node, b.arcs, meter)
		node.Cuts = append(node.Cuts, violated...)
		if len(violated) > 0 {
			b.ascent.StepSize = max(b.ascent.StepSize, tuning.StepAfterCuts*volume.FullStep/1024)
		}
	}
	if b.dual.needsArcs || len(node.Options) < len(r.layout.options)*7/8 {
		return b.build(node, goal, meter)
	}
	if !slices.EqualFunc(node.rows(), r.rows.all, func(wanted Row, have row) bool { return wanted.Cut == have.Cut }) {
		return b.recentre(node)
	}
	return true
}

// build gives the relaxation a node. It reports false if the node holds no plan, or the meter stops it.
func (b *Bounder) build(node *Node, goal *Goal, meter *work.Meter) bool {
	r := b.relaxation
	b.built = node
	b.dual.needsArcs = false
	if !r.build(node, goal, b.lists, meter) {
		return false
	}
	b.dual.primal.restart(node.Fractions, b.arcs, b.separator != nil || r.layout.instance.HasLoads())
	if !b.recentre(node) {
		return false
	}
	for i := len(node.Demand); i < r.firstRow(); i++ {
		b.ascent.SetDirection(int32(i), 0) // the copies are others now
	}
	return b.ascent.Value != Pruned
}

// recentre dualizes the rows of a node, and goes on from its multipliers. It reports false if the meter stops it.
func (b *Bounder) recentre(node *Node) bool {
	rows := node.rows()
	if !b.relaxation.dualize(rows) {
		return false
	}
	point, axes := b.dual.start(node, rows)
	b.ascent.Recentre(&b.dual, point, axes)
	for i, row := range rows {
		b.ascent.SetDirection(int32(b.relaxation.firstRow()+i), row.Violation)
	}
	return true
}
