package results

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/placement"
)

// BillOf lists the new cores and the new cables of a plan, by model and by type.
func BillOf(plan *placement.Plan) []Item {
	var cores, cables []Item
	for _, core := range plan.Cores {
		if core.IsNew {
			cores = tally(cores, Item{Kind: "core", Item: core.Model, Cost: core.UpgradeCost})
		}
	}
	for _, run := range plan.Runs {
		if !run.Kept {
			cables = tally(cables, Item{Kind: "cable", Item: plan.TypeOf(run), Length: run.Distance, Cost: run.Cost})
		}
	}
	return append(append([]Item{}, cores...), cables...)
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

// ChangesOf is nil if the network has no built plan.
func ChangesOf(plan *placement.Plan) *Changes {
	built := plan.Network.Built
	switches := plan.Network.Switches
	if built == nil {
		return nil
	}
	c := &Changes{NewCores: []string{}, NewCables: []Cable{}, RetiredCables: []Cable{}}
	for _, core := range plan.Cores {
		if core.IsNew {
			c.NewCores = append(c.NewCores, core.Name)
		}
	}
	kept := make([]bool, len(built.Cables))
	for _, run := range plan.Runs {
		if i, isBuilt := built.Find(run.Switch, int32(plan.Cores[run.Core].Switch)); isBuilt {
			kept[i] = true
		} else {
			member, core := plan.Names(run)
			c.NewCables = append(c.NewCables, Cable{member, core})
		}
	}
	for i, cable := range built.Cables {
		if !kept[i] {
			c.RetiredCables = append(c.RetiredCables, Cable{switches[cable.Switch].Name, switches[cable.Core].Name})
		}
	}
	for _, cable := range built.Lost {
		c.RetiredCables = append(c.RetiredCables, Cable(cable))
	}
	c.NewCables = sorted(c.NewCables)
	c.RetiredCables = sorted(c.RetiredCables)
	return c
}

func sorted(cables []Cable) []Cable {
	slices.SortFunc(cables, func(a, b Cable) int { return cmp.Or(cmp.Compare(a.Switch, b.Switch), cmp.Compare(a.Core, b.Core)) })
	return slices.Compact(cables)
}
