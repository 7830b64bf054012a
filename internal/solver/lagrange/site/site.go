// Package site solves the Lagrangian subproblem of one option: which clients would it take, if each paid its multiplier?
//
//	maximize  sum over the arcs of its site of (λ[v] - c[v,j]) x[v,j],  within its ports and its room for load
//
// With no limit, it takes every arc that gains. With ports, it takes those that gain most. With loads, this is a knapsack problem.
//
// Any duals of the two limits bound the gain from above in one pass, and the duals of one iteration suit the next.
// So most options are only estimated, and few are solved.
package site

// Arcs is the arcs of a node, site by site.
type Arcs struct {
	Clients []int32
	Costs   []int64
	Taken   []uint8 // x: 1 or 0

	// Only with loads.
	Loads  []int64
	States []State
}

// State is what branching has decided of an arc.
type State uint8

// A fixed arc is taken even at a loss.
const (
	Free State = iota
	Fixed
	FixedAtNoLoss // its client's own subproblem bears the loss
)

// Option is the limits of an option, and the range of the arcs of its site.
type Option struct {
	From, To int32
	Ports    int
	Room     int64
}

// Solver solves the subproblems of some options, for one set of multipliers after another.
type Solver interface {
	// Reset takes up some options, with duals of 0. The costs of the arcs may change between calls of the other methods.
	Reset(arcs *Arcs, options []Option)

	// Estimate returns what an option gains at most, and whether that is known to be exact.
	Estimate(option int32, multipliers []int64) (gain int64, isExact bool)

	// Solve returns what an option gains, or a little more if its knapsack is too hard, and updates its duals.
	Solve(option int32, multipliers []int64) (gain int64)

	// Take marks the arcs of an option that is exact or solved, and counts each for its client.
	Take(option int32, multipliers []int64, served []int32)

	// Steps returns the work since it was last called.
	Steps() int
}

// tally counts the work of a solver.
type tally struct{ steps int }

func (t *tally) Steps() int {
	steps := t.steps
	t.steps = 0
	return steps
}
