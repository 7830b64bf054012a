package presolve_test

import (
	"testing"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/presolve"
	"terraform-provider-coreplan/internal/solver/problem"
)

// street has homes at 0 and 4, which 1, 2 and 3 join in a row. 5 joins them too, and 6 is a dead end.
func street() problem.Problem {
	p := problem.Problem{Rate: 1, MinCores: 1, MaxCores: 1, Loops: []problem.Link{{From: 4, To: 5, Distance: 70}}}
	for v, parent := range []int{problem.None, 0, 1, 2, 3, 0, 2} {
		p.Switches = append(p.Switches, problem.Switch{Parent: parent, Distance: int64(10 * v), Role: problem.Forbidden, Reach: problem.Unlimited})
	}
	for _, home := range []int{0, 4} {
		p.Switches[home].Weight = 1
		p.Switches[home].Role = problem.Optional
	}
	p.Prices = []int64{1, 2, 4, 8, 16, 32, 64}
	return p
}

func TestAChainBecomesOneLinkButNoParallelOne(t *testing.T) {
	t.Parallel()
	smaller := presolve.Shrink(street())
	testenv.MustEqual(t, "switches", []int32{0, 4, 5}, smaller.Origins, nil)
	prices := map[int64]int64{}
	for link, k := range smaller.Links() {
		prices[k.Distance] = smaller.Prices[link]
	}
	testenv.MustEqual(t, "prices by length", map[int64]int64{100: 15, 50: 16, 70: 64}, prices, nil)
	testenv.MustEqual(t, "shrinks again", false, presolve.Shrink(smaller.Problem) != nil, nil)
}

func TestAnObstacleNamesTheGivenSwitches(t *testing.T) {
	t.Parallel()
	obstacle := &problem.InfeasibleError{Stranded: []problem.Stranded{{Switch: 1, Nearest: problem.None}}}
	_ = presolve.Shrink(street()).ExpandError(obstacle)
	testenv.MustEqual(t, "stranded", []problem.Stranded{{Switch: 4, Nearest: problem.None}}, obstacle.Stranded, nil)
}
