package placement

import (
	"errors"
	"strings"
	"testing"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
	"terraform-provider-coreplan/internal/topology"
)

func TestARefusalGivesATolerance(t *testing.T) {
	t.Parallel()
	m := &model{Network: &topology.Network{}, places: places{upgrade: 2}}
	for bound, want := range map[int64]string{
		100_000: "The least cost is 1000, but the tie between the plans that cost it could not be settled within the work limit of 5 billion steps. Set --cost-tolerance 0 to",
		99_999:  "The best that was found costs 1000, and none costs less than 999.99. Set --cost-tolerance 0.00001 to",
		98_769:  "none costs less than 987.69. Set --cost-tolerance 0.013 to",
		0:       "none costs less than 0. Plan it in smaller parts",
	} {
		err, _ := errors.AsType[*LimitError](m.explain(&problem.UnprovenError{Limit: work.ErrLimit, Found: true, Cost: 100_000, LowerBound: bound}))
		if !strings.Contains(err.Phrase().AsFlags, want) {
			t.Errorf("got %s; want %s", err.Phrase().AsFlags, want)
		}
	}
}

func TestARefusalWithNoPlanTellsTightRulesFromSize(t *testing.T) {
	t.Parallel()
	for reach, want := range map[int64]string{5: "could not prove that there is none", problem.Unlimited: "too large for the search"} {
		m := &model{Network: &topology.Network{}, problem: problem.Problem{Switches: []problem.Switch{{Weight: 1, Reach: reach}}}}
		if err := m.explain(&problem.UnprovenError{Limit: work.ErrLimit}); !strings.Contains(err.Error(), want) {
			t.Errorf("got %v; want %s", err, want)
		}
	}
}
