package branch

import (
	"testing"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/problem"
)

func TestTheEarlyToleranceIsRoundAndWasMetEarly(t *testing.T) {
	t.Parallel()
	var ms milestones
	for _, m := range []milestone{{900_000, 10}, {43_000, 100}, {20_000, 250}, {11_000, 300}, {9000, 2000}, {0, 9000}} {
		ms.pass(m.tolerance, m.spent)
	}
	for spent, want := range map[int64]*problem.Shortcut{
		150:       nil,
		1000:      {Tolerance: 50_000, Percent: 10},
		10_000:    {Tolerance: 20_000, Percent: 3},
		1_000_000: {Tolerance: 0, Percent: 1},
	} {
		testenv.MustEqual(t, "shortcut", want, ms.Early(spent), nil)
	}
}
