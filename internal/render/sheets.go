package render

import (
	"strings"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/results"
)

// Bill is the bill of materials.
func Bill(plan *named.Plan) Sheet {
	sheet := newSheet("kind", "item", "quantity", "length", "cost")
	for _, line := range results.BillOf(plan) {
		sheet.add(text(line.Kind), text(line.Item), count(line.Quantity), number(line.Length), number(line.Cost))
	}
	return sheet
}

// Order is the order.
func Order(plan *named.Plan) Sheet {
	sheet := newSheet("kind", "item", "quantity", "unit", "unit_price", "amount")
	for _, line := range results.OrderOf(plan) {
		sheet.add(text(line.Kind), text(line.Item), number(line.Quantity), text(line.Unit), number(line.UnitPrice), number(line.Amount))
	}
	return sheet
}

// Schedule has a row for each cable, and then for each trunk. Its error is a [*diagnose.LimitError], for routes that are too long to list.
func Schedule(plan *named.Plan) (Sheet, error) {
	sheet := newSheet("switch", "core", "role", "status", "type", "distance", "cost", "route")
	add := func(route []string, use named.Use, kept bool, cableType string, distance, cost decimal.Decimal) {
		sheet.add(text(route[0]), text(route[len(route)-1]), text(use.String()), text(either(kept, "kept", "new")),
			text(cableType), number(distance), number(cost), text(strings.Join(route, " > ")))
	}
	err := plan.NameRoutes(plan.RunRoutes, func(i int, route []string) {
		run := plan.Runs[i]
		add(route, run.Use(), run.Kept, plan.TypeOf(run), run.Distance, run.Cost)
	})
	if err != nil {
		return nil, err
	}
	err = plan.NameRoutes(plan.TrunkRoutes, func(i int, route []string) {
		trunk := plan.Trunks[i]
		add(route, named.AsTrunk, trunk.Kept, trunk.Type, trunk.Distance, trunk.Cost)
	})
	return sheet, err
}
