package placement

import (
	"cmp"
	"errors"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/solver"
)

// suspect is a value that may be to blame for an overflow.
type suspect struct {
	field string
	value decimal.Decimal
	owner int // a switch, or solver.None for a setting
}

// overflow names the value with the most decimal places if whole numbers would
// fit, and otherwise the largest value.
func (m *model) overflow() error {
	worse := func(a, b suspect) int { return cmp.Compare(a.value.Places(), b.value.Places()) }
	remedy := "Round %s to fewer decimal places."
	if errors.Is(scale(m.Network, places{}).Check(), solver.ErrOverflow) {
		worse = func(a, b suspect) int { return a.value.Compare(b.value) }
		remedy = "Give %s in a larger unit, and round it."
	}
	worst := suspect{"cost_per_distance", m.CostPerDistance, solver.None}
	for v := range m.Switches {
		s := &m.Switches[v]
		worst = slices.MaxFunc([]suspect{worst, {"distance", s.Distance, v}, {"weight", s.Weight, v}, {"upgrade_cost", s.UpgradeCost, v}}, worse)
	}
	const outcome = ", and the totals could overflow exact arithmetic. "
	if worst.owner == solver.None {
		return document.Errorf(document.Place{}, "%s is %s"+outcome+remedy, worst.field, worst.value, worst.field)
	}
	s := &m.Switches[worst.owner]
	return document.Errorf(s.At, "switch %s has %s %s"+outcome+remedy, document.Quote(s.Name), worst.field, worst.value, worst.field)
}
