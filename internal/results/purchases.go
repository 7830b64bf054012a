package results

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/order"
	"terraform-provider-coreplan/internal/placement/named"
)

// BillOf lists the new cores, cables and trunks of a plan, by model and by type, and then the links that it pays for and the shared cables.
func BillOf(plan *named.Plan) []Item {
	var cores, cables, trunks, ducts []Item
	slack := plan.Network.Slack
	for _, core := range plan.Cores {
		if core.IsNew {
			cores = tally(cores, Item{Kind: "core", Item: core.Model, Cost: core.UpgradeCost})
		}
	}
	for _, run := range plan.Runs {
		if !run.Kept {
			cables = tally(cables, Item{Kind: "cable", Item: plan.TypeOf(run), Length: run.Distance.Add(slack), Cost: run.Cost})
		}
	}
	for _, trunk := range plan.Trunks {
		if !trunk.Kept {
			trunks = tally(trunks, Item{Kind: "trunk", Item: trunk.Type, Length: trunk.Distance.Add(slack), Cost: trunk.Cost})
		}
	}
	for _, k := range plan.PaidLinks() {
		if k.IsNew() {
			ducts = tally(ducts, Item{Kind: "duct", Length: k.Distance, Cost: k.Cost})
		}
	}
	return append([]Item{}, slices.Concat(cores, cables, trunks, ducts, sharedItems(plan))...)
}

func sharedItems(plan *named.Plan) (items []Item) {
	for _, line := range order.SharedLines(plan) {
		item := Item{Kind: string(line.Kind), Item: line.Item, Quantity: line.Count, Length: line.Length, Cost: line.Amount()}
		if line.Kind != order.SharedCable {
			item.Quantity = int(line.Quantity.Units(0))
		}
		items = append(items, item)
	}
	return items
}

// OrderOf lists the lines of a plan's order.
func OrderOf(plan *named.Plan) []OrderLine {
	lines := []OrderLine{}
	for _, line := range order.Of(plan) {
		lines = append(lines, OrderLine{Kind: string(line.Kind), Item: line.Item, Quantity: line.Quantity, Unit: line.Unit, UnitPrice: line.Price, Amount: line.Amount()})
	}
	return lines
}

// tally adds one thing to lines that are sorted by item.
func tally(lines []Item, one Item) []Item {
	name := cmp.Or(one.Item, one.Kind)
	i, found := slices.BinarySearchFunc(lines, name, func(line Item, name string) int { return cmp.Compare(line.Item, name) })
	if !found {
		lines = slices.Insert(lines, i, Item{Kind: one.Kind, Item: name})
	}
	line := &lines[i]
	line.Quantity++
	line.Length = line.Length.Add(one.Length)
	line.Cost = line.Cost.Add(one.Cost)
	return lines
}
