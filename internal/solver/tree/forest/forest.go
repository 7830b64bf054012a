// Package forest lays out a problem without loops for the methods on trees.
package forest

import (
	"errors"
	"fmt"

	"terraform-provider-coreplan/internal/solver/problem"
)

// Forest is a checked problem with the facts about its shape. It is never
// changed once built.
type Forest struct {
	Switches   []problem.Switch
	Rate       int64
	Fixed      int64 // what each cable costs beside its length
	CableSlack int64 // by how much each cable is longer than its distance

	Prices  []int64 // by switch, of the link to its parent; nil if all links are free
	Uplinks []int32 // beside Prices: the id of that link

	Roles      []problem.Role
	Candidates int            // switches that may be cores
	Counts     problem.Counts // cut to the candidates

	order    []int32 // every parent before its children; the gateways come first
	children []int32 // those of v are children[first[v]:first[v+1]]
	first    []int32
	Site     []int32 // the place of each switch's gateway in order
	depth    []int64 // distance from the gateway
	Height   int64   // the greatest depth

	// Horizon is the last position that the envelopes know. That is Height, or with priced links and passive points one more.
	Horizon int64

	Demand  []int // for each site, the cables that its switches need
	Limited int   // switches whose reach could bind
	Ceiling int64 // no plan costs more
}

// New checks a problem. Its errors are those of a malformed one, and of an overflow.
func New(p problem.Problem) (*Forest, error) { return NewWithFixed(p, 0) }

// NewWithFixed is [New] for cables that each cost something beside their length.
func NewWithFixed(p problem.Problem, fixed int64) (*Forest, error) {
	if err := p.CheckRanges(); err != nil {
		return nil, err
	}
	f, err := layOut(p.Switches, &p, fixed)
	if errors.Is(err, problem.ErrOverflow) {
		if roots, ok := f.bestRoots(); ok {
			f, err = layOut(f.hungFrom(roots), &p, fixed)
		}
	}
	if err != nil {
		return nil, err
	}
	if p.Prices != nil {
		if err := f.takePrices(p); err != nil {
			return nil, err
		}
	}
	roles := make([]problem.Role, len(p.Switches))
	for v := range roles {
		roles[v] = p.Switches[v].Role
	}
	return f.With(roles, problem.Counts{Least: p.MinCores, Most: p.MaxCores}), nil
}

func layOut(switches []problem.Switch, p *problem.Problem, fixed int64) (*Forest, error) {
	f := &Forest{Switches: switches, Rate: p.Rate, Fixed: fixed, CableSlack: p.CableSlack}
	f.linkChildren()
	if err := f.descend(); err != nil {
		return nil, err
	}
	return f, f.measure()
}

// With is the same forest under other rules.
func (f *Forest) With(roles []problem.Role, counts problem.Counts) *Forest {
	with := *f
	with.Roles = roles
	with.Candidates = 0
	for _, role := range roles {
		if role != problem.Forbidden {
			with.Candidates++
		}
	}
	with.Counts = problem.Counts{Least: counts.Least, Most: min(counts.Most, with.Candidates)}
	return &with
}

func (f *Forest) linkChildren() {
	n := len(f.Switches)
	f.first = make([]int32, n+2)
	f.order = make([]int32, 0, n)
	for v := range f.Switches {
		if parent := f.Switches[v].Parent; parent == problem.None {
			f.order = append(f.order, int32(v))
		} else {
			f.first[parent+2]++
		}
	}
	for v := 2; v < len(f.first); v++ {
		f.first[v] += f.first[v-1]
	}
	f.children = make([]int32, n-len(f.order))
	for v := range f.Switches {
		if parent := f.Switches[v].Parent; parent != problem.None {
			f.children[f.first[parent+1]] = int32(v)
			f.first[parent+1]++
		}
	}
}

func (f *Forest) childrenOf(v int32) []int32 { return f.children[f.first[v]:f.first[v+1]] }

func (f *Forest) gateways() []int32 { return f.order[:len(f.Demand)] }

func (f *Forest) linked() []int32 { return f.order[len(f.Demand):] }

// descend extends order from the gateways to all switches.
func (f *Forest) descend() error {
	n := len(f.Switches)
	f.Site = make([]int32, n)
	f.depth = make([]int64, n)
	f.Demand = make([]int, len(f.order))
	for site, gateway := range f.order {
		f.Site[gateway] = int32(site)
	}
	for i := 0; i < len(f.order); i++ {
		v := f.order[i]
		for _, child := range f.childrenOf(v) {
			f.Site[child] = f.Site[v]
			f.depth[child] = problem.CappedSum(f.depth[v], f.Switches[child].Distance)
			f.Height = max(f.Height, f.depth[child])
			f.order = append(f.order, child)
		}
	}
	f.Horizon = f.Height
	if len(f.order) < n {
		return fmt.Errorf("%w: the parents form a loop", problem.ErrMalformed)
	}
	return nil
}

func (f *Forest) measure() error {
	var weight, cabling, upgrades int64
	for v := range f.Switches {
		s := &f.Switches[v]
		if s.Role != problem.Forbidden {
			upgrades = problem.CappedSum(upgrades, s.UpgradeCost)
		}
		if s.Weight == 0 {
			continue
		}
		upgrades = problem.CappedSum(upgrades, f.Fixed)
		longest := problem.CappedSum(f.depth[v]+f.Height, f.CableSlack)
		weight = problem.CappedSum(weight, s.Weight)
		cabling = problem.CappedSum(cabling, problem.CappedProduct(s.Weight, longest))
		f.Demand[f.Site[v]] += s.Need()
		if s.Reach < longest {
			f.Limited++
		}
	}
	// Weights are summed even where distances are 0, and cabling even where the rate is.
	f.Ceiling = problem.CappedSum(upgrades, problem.CappedProduct(max(weight, cabling, 1), max(f.Rate, 1)))
	if f.Ceiling > problem.MaxTotal || f.Height > problem.MaxTotal {
		return problem.ErrOverflow
	}
	return nil
}
