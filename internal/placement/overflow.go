package placement

import (
	"cmp"
	"errors"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/solver"
	"terraform-provider-coreplan/internal/solver/problem"
)

// suspect is a value that may be to blame for an overflow.
type suspect struct {
	field string
	value decimal.Decimal
	owner int // a switch, or problem.None for a setting
}

// overflow names the value to round. That is one whose field, in whole numbers,
// would let the totals fit; or else the one with the most decimal places; or, if
// whole numbers everywhere would not do, the largest.
func (m *model) overflow() error {
	fits := func(p places) bool { return !errors.Is(solver.Check(scale(m.Network, p)), problem.ErrOverflow) }
	p := m.places
	helps := map[string]int{}
	for field, rounded := range map[string]places{
		"distance":          {0, p.weight, p.rate, p.upgrade},
		"weight":            {p.distance, 0, p.rate, p.upgrade},
		"cost_per_distance": {p.distance, p.weight, 0, p.upgrade},
		"upgrade_cost":      {p.distance, p.weight, p.rate, 0},
	} {
		if fits(rounded) {
			helps[field] = 1
		}
	}
	worse := func(a, b suspect) int {
		return cmp.Or(cmp.Compare(helps[a.field], helps[b.field]), cmp.Compare(a.value.Places(), b.value.Places()))
	}
	remedy := "Round %s to fewer decimal places."
	if !fits(places{}) {
		worse = func(a, b suspect) int { return a.value.Compare(b.value) }
		remedy = "Give %s in a larger unit, and round it."
	}
	worst := suspect{"cost_per_distance", m.CostPerDistance, problem.None}
	for v := range m.Switches {
		s := &m.Switches[v]
		_, distance := m.Parent(v)
		worst = slices.MaxFunc([]suspect{worst, {"distance", distance, v}, {"weight", s.Weight, v}, {"upgrade_cost", s.UpgradeCost, v}}, worse)
	}
	const outcome = ", and the totals could overflow exact arithmetic. "
	if worst.owner == problem.None {
		return document.Errorf(document.Place{}, "%s is %s"+outcome+remedy, worst.field, worst.value, worst.field)
	}
	s := &m.Switches[worst.owner]
	return document.Errorf(s.At, "switch %s has %s %s"+outcome+remedy, document.Quote(s.Name), worst.field, worst.value, worst.field)
}
