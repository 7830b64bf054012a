package relax

import (
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/linksearch/commodity"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tuning"
	"terraform-provider-coreplan/internal/solver/work"
)

// portRows turns the multipliers of package bound into rows: a client offers each site what its own multiplier leaves after the cable.
func portRows(n *commodity.Network, free problem.Plan, meter *work.Meter) (rows []row) {
	lists := n.ListsOn(n.NewNear())
	first, ok := n.FirstMultipliers(len(free.Cores), lists, meter)
	if !ok {
		return nil
	}
	goal := bound.Goal{Counts: problem.Counts{Least: n.MinCores, Most: min(n.MaxCores, n.Sites)}, Effort: tuning.RootEffort}
	goal.Enough = n.Scale.Of(free.Cost / n.Scale.Grain * n.Scale.Grain)
	goal.Cutoff = goal.Enough + goal.Enough/4 // so that next to no option is fixed
	node := bound.NewBounder(n.Instance, lists, nil).Bound(n.Root(first, problem.None), &goal, meter)
	if node.Bound == bound.Pruned || meter.Err() != nil {
		node = &bound.Node{Multipliers: first}
	}
	for _, model := range node.Cuts {
		rows = append(rows, row{cut: &cut{Cut: *model.Cut}, multiplier: n.AtLeast(n.Scale.Money(model.Multiplier))})
	}
	if n.LeastForCores > 0 {
		rows = append(rows, row{cut: &cut{Cut: *n.SpendingRow(n.LeastForCores)}})
	}
	for v := range int32(len(n.Switches)) {
		k := commodity.CablesOf(v)
		if n.Commodities[k].Kind == commodity.Absent {
			continue
		}
		multiplier := n.AtLeast(n.Scale.Money(node.Demand[v]))
		rows = append(rows, row{commodity: k, variable: int32(len(n.Links)) + v, multiplier: multiplier * int64(n.Need(int(v)))})
		offers, _ := lists.Near.Of(v)
		for _, offer := range offers {
			if left := multiplier - n.AtLeast(offer.Cost); left > 0 {
				rows = append(rows, row{commodity: k, variable: int32(len(n.Links)) + offer.Site, multiplier: left})
			}
		}
	}
	return rows
}
