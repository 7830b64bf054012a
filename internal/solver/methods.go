package solver

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/solver/cabling"
	"terraform-provider-coreplan/internal/solver/feasible"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/tree/enumerate"
	"terraform-provider-coreplan/internal/solver/tree/flow"
	"terraform-provider-coreplan/internal/solver/tree/forest"
	"terraform-provider-coreplan/internal/solver/tree/pricing"
	"terraform-provider-coreplan/internal/solver/work"
)

// byTree tries to prove a plan from the best cores of f without ports. If f is a plain tree, its ports suffice.
func (n *network) byTree(f *forest.Forest, relaxed pricing.Sample) (plan problem.Plan, proven bool, err error) {
	if !n.meter.Spend(work.StepsPerJoin * len(f.Switches)) {
		return plan, false, n.meter.Err()
	}
	plan, proven = n.Evaluate(n.cabledToNearest(relaxed))
	if proven && plan.Cost == relaxed.Money {
		return plan, true, nil
	}
	if n.Prices != nil {
		return n.cabledOver(relaxed)
	}
	if n.isPlainTree() {
		if weight, equal := f.CommonWeight(); equal {
			relaxed, err = flow.Best(f, weight, n.meter)
			if err != nil {
				return plan, false, err
			}
		}
	}
	plan, proven, err = n.cabled(n.mesh(), relaxed.Cores)
	// Where the cores are all given, there is nothing to choose, whatever they cost.
	return plan, proven && (plan.Cost == relaxed.Money || n.areGiven(relaxed.Cores, f.Counts)), err
}

// cabledToNearest gives each switch its built cable, or one to its nearest core.
func (n *network) cabledToNearest(relaxed pricing.Sample) problem.Plan {
	plan := problem.Plan{LowerBound: relaxed.Money, Cores: problem.CoresAt(relaxed.Cores)}
	plan.Cables = n.forest.CableToNearest(relaxed.Cores, relaxed.Cuts)
	if n.Built == nil {
		return n.Routed(plan)
	}
	for v := range n.Switches { // the easier problem has no cable for a switch that keeps one
		_, isCore := slices.BinarySearch(relaxed.Cores, v)
		if kept := n.mesh().BuiltFrom(int32(v)); len(kept) > 0 && n.Need(v) > 0 && !isCore {
			plan.Cables = append(plan.Cables, kept[0])
		}
	}
	slices.SortFunc(plan.Cables, func(a, b problem.Cable) int { return cmp.Compare(a.Switch, b.Switch) })
	return n.Routed(plan)
}

// cabled gives some cores their best cables in a mesh, and reports whether that meets all rules.
func (n *network) cabled(m *mesh.Mesh, sites []int) (problem.Plan, bool, error) {
	cores := problem.CoresAt(sites)
	if !n.Affords(cores) {
		return problem.Plan{}, false, nil
	}
	plan, ok, err := cabling.Best(m, cores, n.meter)
	if ok {
		plan, ok = n.Evaluate(m.Routed(plan))
	}
	return plan, ok, err
}

func (n *network) areGiven(cores []int, counts problem.Counts) bool {
	leavesChoice := func(v int) bool { return n.Switches[v].Role != problem.Required || len(n.ModelsAt(v)) > 1 }
	return len(cores) == counts.Most && !slices.ContainsFunc(cores, leavesChoice)
}

func (n *network) bySearch() (problem.Plan, error) {
	if n.forest != nil && n.hardware {
		if err := feasible.CheckMesh(n.mesh(), n.meter); err != nil {
			return problem.Plan{}, n.sharpen(err)
		}
	}
	if n.HasLoads() {
		if _, err := feasible.Loads(n.mesh(), n.meter); err != nil {
			return problem.Plan{}, n.sharpen(err)
		}
		if plan, fits := n.withoutLoads(); fits {
			return plan, nil
		}
	}
	return searched(n.mesh(), n.search(), work.Limit, n.meter)
}

// byEnumeration returns the search's refusal if it does no better.
func (n *network) byEnumeration(f *forest.Forest, refusal error) (problem.Plan, error) {
	n.meter.Renew(enumerate.Limit)
	plan, err := enumerate.Best(f, n.mesh(), n.meter)
	switch {
	case work.IsLimit(err):
		return problem.Plan{}, refusal
	case err != nil:
		return problem.Plan{}, err
	case plan == nil:
		return problem.Plan{}, &problem.InfeasibleError{Obstacle: problem.RulesNeedMore, Fewest: f.Counts.Most + 1, IsBound: true}
	default:
		return *plan, nil
	}
}

// curveByTree returns the points that the methods on trees prove, and the counts that are left.
func (n *network) curveByTree() (points []problem.CurvePoint, rest []int, err error) {
	if n.forest == nil {
		return nil, allowedCounts(n.Problem), nil
	}
	verify := n.hardware || n.HasLoads() || n.forest.LimitsPorts()
	relaxed, coresOf, err := n.envelope.Curve(verify)
	if err != nil || !verify {
		return relaxed, nil, err
	}
	for i, point := range relaxed {
		f := n.withCount(point.Cores)
		if n.isPlainTree() && feasible.Ports(f) != nil {
			continue
		}
		plan, proven, err := n.byTree(f, coresOf(i))
		switch {
		case err != nil:
			return nil, nil, err
		case proven:
			points = append(points, problem.CurvePoint{Cores: point.Cores, Cost: plan.Cost, LowerBound: plan.Cost})
		default:
			rest = append(rest, point.Cores)
		}
	}
	return points, rest, nil
}

// allowedCounts lists the numbers of cores that a problem allows, and has the sites for.
func allowedCounts(p problem.Problem) (counts []int) {
	for _, s := range p.Switches {
		if count := len(counts) + 1; s.Role != problem.Forbidden && count <= p.MaxCores {
			counts = append(counts, count)
		}
	}
	return counts[min(p.MinCores-1, len(counts)):]
}

// curveBySearch returns the points for some counts, but for those that have no plan.
func (n *network) curveBySearch(counts []int) ([]problem.CurvePoint, error) {
	fewest, err := feasible.FewestInMesh(n.mesh())
	if err != nil {
		return nil, err
	}
	if n.HasLoads() {
		forLoads, err := feasible.Loads(n.mesh(), n.meter)
		if err != nil {
			return nil, err
		}
		fewest = max(fewest, forLoads)
	}
	counts = slices.DeleteFunc(counts, func(count int) bool { return count < fewest })
	if len(counts) == 0 {
		return nil, nil
	}
	n.meter.Renew(work.Limit)
	points, err := n.search().Curve(counts)
	if isUnproven(err) && n.mayEnumerate() {
		return n.curveByEnumeration(counts, err)
	}
	return points, err
}

func (n *network) withCount(count int) *forest.Forest {
	return n.forest.With(n.forest.Roles, problem.Counts{Least: count, Most: count})
}

func (n *network) curveByEnumeration(counts []int, refusal error) (points []problem.CurvePoint, err error) {
	for _, count := range counts {
		plan, err := n.byEnumeration(n.withCount(count), refusal)
		if err == nil {
			points = append(points, problem.CurvePoint{Cores: count, Cost: plan.Cost, LowerBound: plan.Cost})
		} else if !isInfeasible(err) {
			return nil, err
		}
	}
	return points, nil
}
