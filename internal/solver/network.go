package solver

import (
	"cmp"
	"errors"
	"slices"
	"sync"

	"terraform-provider-coreplan/internal/solver/coresearch"
	"terraform-provider-coreplan/internal/solver/feasible"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/routing/trunks"
	"terraform-provider-coreplan/internal/solver/tree/envelope"
	"terraform-provider-coreplan/internal/solver/tree/forest"
	"terraform-provider-coreplan/internal/solver/work"
)

// network is a checked problem, laid out for the methods that apply to it.
type network struct {
	problem.Problem
	meter *work.Meter

	// The problem itself, or an easier one if it has hardware. Both are nil if there are loops, or cables to keep apart.
	// Only they and byTree heed the prices of links, and only without trunks.
	forest   *forest.Forest
	envelope *envelope.Solver

	mesh     func() *mesh.Mesh // laid out when it is first needed
	search   func() *coresearch.Search
	hardware bool
	trunks   *trunks.Trunks // nil if cores have none; else they are in the problem's prices
}

func newNetwork(p problem.Problem, meter *work.Meter) (*network, error) {
	n := &network{meter: meter, hardware: p.HasHardware()}
	if p.Trunks > 0 {
		if err := p.CheckRanges(); err != nil {
			return nil, err
		}
		joined, err := trunks.New(p, meter)
		if err != nil {
			return nil, err
		}
		n.trunks = joined
		p = joined.Priced()
	}
	n.Problem = p
	n.mesh = sync.OnceValue(func() *mesh.Mesh { return mesh.New(p) })
	n.search = sync.OnceValue(func() *coresearch.Search { return coresearch.New(n.mesh(), meter) })
	var err error
	if p.IsForest() && !n.hardware {
		n.forest, err = forest.New(p)
		return n, err
	}
	if err := p.CheckRanges(); err != nil {
		return nil, err
	}
	if p.IsForest() && !p.HasDiverse() {
		n.forest, err = forest.NewWithFixed(n.easier())
		if err != nil {
			return nil, err
		}
	}
	if !n.mesh().Fits() {
		return nil, problem.ErrOverflow
	}
	return n, nil
}

func (n *network) isPlainTree() bool { return n.forest != nil && !n.hardware }

// mayEnumerate reports whether the best cabling to any cores is easy to find, and the tree's plan is close to the best.
func (n *network) mayEnumerate() bool { return n.isPlainTree() && !n.HasLoads() }

// easier is a problem without hardware, and a cost for each cable, under which every plan is allowed and costs no
// more. Each core has its cheapest model, so where the two problems agree on a plan's money, they agree on its ties.
func (n *network) easier() (p problem.Problem, fixed int64) {
	p = problem.Problem{Switches: slices.Clone(n.Switches), Rate: n.Rate, MinCores: n.MinCores, MaxCores: n.MaxCores}
	p.CableSlack = n.CableSlack
	p.Prices = n.Prices
	reach := int64(problem.Unlimited)
	if len(n.CableTypes) > 0 {
		first := n.CableTypes[0]
		reach = first.Reach
		fixed = first.Cost
		p.Rate = first.Rate
	}
	for _, t := range n.CableTypes {
		reach = max(reach, t.Reach)
		fixed = min(fixed, t.Cost)
		p.Rate = min(p.Rate, t.Rate)
	}
	for v := range p.Switches {
		cheapest := n.ModelsAt(v)[0]
		s := &p.Switches[v]
		s.UpgradeCost = cheapest.Cost
		s.Hash = cheapest.Hash
		s.Ports = problem.Unlimited
		s.Reach = min(s.Reach, reach)
		if n.Built != nil && len(n.mesh().BuiltFrom(int32(v))) > 0 { // it costs nothing, wherever the cores go
			s.Weight = 0
		}
	}
	return p, fixed
}

// begin lays out a problem, and returns an obstacle if one is plain to see.
func begin(p problem.Problem, meter *work.Meter) (*network, error) {
	n, err := newNetwork(p, meter)
	if err != nil {
		return nil, err
	}
	if !meter.Spend(0) {
		return nil, meter.Err()
	}
	if err := n.checkTrunks(p); err != nil {
		return nil, err
	}
	if n.forest != nil {
		n.envelope = envelope.New(n.forest, meter)
		err = feasible.Check(n.forest, n.envelope.Fewest)
	}
	if n.forest == nil || n.hardware && isInfeasible(err) {
		err = cmp.Or(feasible.CheckMesh(n.mesh(), meter), err)
	}
	return n, n.blameTrunks(n.sharpen(err))
}

// checkTrunks returns an obstacle if a core that the problem, as it was given, requires cannot have its trunks.
func (n *network) checkTrunks(given problem.Problem) error {
	if n.trunks == nil {
		return nil
	}
	isOptional := func(u problem.Untrunked) bool { return given.Switches[u.Switch].Role != problem.Required }
	required := slices.DeleteFunc(slices.Clone(n.trunks.Untrunked), isOptional)
	if len(required) > 0 {
		return &problem.InfeasibleError{Obstacle: problem.NoTrunk, Untrunked: required}
	}
	return nil
}

// blameTrunks adds to an obstacle the sites that were left out for want of a trunk.
func (n *network) blameTrunks(err error) error {
	if obstacle, ok := errors.AsType[*problem.InfeasibleError](err); ok && n.trunks != nil {
		obstacle.Untrunked = n.trunks.Untrunked
	}
	return err
}

// sharpen sees to it that an obstacle's number of cores is the least, or is marked as a bound.
// Counting gives the least for ports alone, and on a tree for reach alone.
func (n *network) sharpen(err error) error {
	obstacle, ok := errors.AsType[*problem.InfeasibleError](err)
	if !ok || obstacle.Fewest == 0 {
		return err
	}
	portsAlone := !slices.ContainsFunc(n.Switches, problem.HasReach)
	reachAloneOnTree := n.forest != nil && !n.forest.LimitsPorts()
	if !n.hardware && !n.HasLoads() && (portsAlone || reachAloneOnTree) {
		return err
	}
	return coresearch.Sharpen(n.Problem, obstacle, n.meter)
}

func isInfeasible(err error) bool { return errors.As(err, new(*problem.InfeasibleError)) }

func isUnproven(err error) bool { return errors.As(err, new(*problem.UnprovenError)) }
