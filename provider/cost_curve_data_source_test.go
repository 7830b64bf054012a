package provider

import "testing"

func TestCostCurve(t *testing.T) {
	t.Parallel()
	curveOf := func(arguments string) string { return "data \"coreplan_cost_curve\" \"it\" {\n" + arguments + "\n}" }
	runSteps(t,
		fails(curveOf(`switches = { a = { upgrade_cost = 1 } }`), "a cost curve needs max_cores"),
		holds(curveOf(office), "data.coreplan_cost_curve.it.points == tolist([{ core_count = 1, total_cost = 1831 }, { core_count = 2, total_cost = 1411 }])"),
	)
}
