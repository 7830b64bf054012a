package branch_test

import (
	"math"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/branch"
	"terraform-provider-coreplan/internal/solver/lagrange/volume"
	"terraform-provider-coreplan/internal/solver/problem"
)

const half = volume.One / 2

func TestAnUntriedVariableGainsAsTheOthersDoForItsCost(t *testing.T) {
	t.Parallel()
	var p branch.Pseudocosts[string]
	testenv.MustEqual(t, "at first", [2]int64{30, 30}, p.Estimate("b", 30), nil)
	p.Learn("a", 10, volume.One/4, [2]int64{100, 150})
	testenv.MustEqual(t, "tried", [2]int64{400, 200}, p.Estimate("a", 10), nil)
	testenv.MustEqual(t, "untried", [2]int64{1200, 600}, p.Estimate("b", 30), nil)
}

func TestThePriorCountsAsObservations(t *testing.T) {
	t.Parallel()
	for prior, want := range map[int64]int64{0: 200, 1: 300, 3: 350} {
		p := branch.Pseudocosts[string]{Prior: prior}
		p.Learn("a", 10, half, [2]int64{100, -5})
		p.Learn("b", 10, half, [2]int64{300, 0})
		testenv.MustEqual(t, "gains", [2]int64{want, 0}, p.Estimate("a", 10), nil)
	}
}

func TestObservationsFadeOnlyWithAWindow(t *testing.T) {
	t.Parallel()
	for window, want := range map[int64]int64{0: 200, 2: 300} {
		p := branch.Pseudocosts[string]{Window: window}
		for _, gain := range []int64{0, 0, 300} {
			p.Learn("a", 1, half, [2]int64{gain, gain})
		}
		testenv.MustEqual(t, "its own", [2]int64{want, want}, p.Estimate("a", 1), nil)
		testenv.MustEqual(t, "another's", [2]int64{want, want}, p.Estimate("b", 1), nil)
	}
}

func TestHugeGainsDoNotOverflow(t *testing.T) {
	t.Parallel()
	p := branch.Pseudocosts[string]{Prior: 1}
	for range 1000 {
		p.Learn("a", 1, 1, [2]int64{math.MaxInt64, math.MaxInt64})
	}
	for _, gain := range p.Estimate("a", problem.MaxTotal) {
		if gain <= 0 || gain > problem.MaxTotal {
			t.Errorf("got %d", gain)
		}
	}
}
