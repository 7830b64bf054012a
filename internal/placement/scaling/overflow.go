package scaling

import (
	"cmp"
	"errors"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/solver"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/record"
)

// suspect is a value that may be to blame for an overflow.
type suspect struct {
	field string
	value decimal.Decimal
	owner record.Subject
	at    document.Place
}

func (in *Instance) suspects(visit func(suspect)) {
	visitCost := func(owner record.Subject, cost decimal.Decimal, parts topology.Parts) {
		visit(suspect{field: "cost", value: cost.Sub(parts.Cost()), owner: owner})
		for _, part := range parts {
			visit(suspect{field: "cost", value: part.Cost, owner: record.Item("part", part.Name)})
			visit(suspect{field: "quantity", value: part.Quantity, owner: record.Item("part", part.Name)})
		}
	}
	visitTypes := func(noun string, types []topology.CableType) {
		for _, t := range types {
			owner := record.Item(noun, t.Name)
			visitCost(owner, t.Cost, t.Parts)
			visit(suspect{field: "cost_per_distance", value: t.CostPerDistance, owner: owner})
		}
	}
	visit(suspect{field: "cost_per_distance", value: in.CostPerDistance})
	visit(suspect{field: "slack", value: in.Slack})
	for _, model := range in.Models {
		visitCost(record.Item("model", model.Name), model.Cost, model.Parts)
	}
	for i := 0; in.Shared != nil && i < len(in.Shared.Sizes); i++ {
		size := in.Shared.Sizes[i]
		visit(suspect{field: "cost_per_distance", value: size.CostPerDistance, owner: record.Item("shared cable", size.Name)})
	}
	visitTypes("cable type", in.CableTypes)
	visitTypes("trunk type", in.TrunkTypes)
	for _, k := range in.LinksOf(topology.Loop) {
		visit(suspect{"distance", k.Distance, record.LinkBetween(in.Ends(k)), in.Switches[k.From].At})
	}
	for _, k := range in.Links {
		if k.IsPriced() {
			owner := record.LinkBetween(in.Ends(k))
			visit(suspect{"duct_cost", k.Duct.Cost, owner, in.Switches[k.From].At})
			visit(suspect{"duct_cost_per_distance", k.Duct.CostPerDistance, owner, in.Switches[k.From].At})
		}
	}
	for v := range in.Switches {
		s := &in.Switches[v]
		owner := record.SwitchNamed(s.Name)
		_, distance := in.Parent(v)
		visit(suspect{"distance", distance, owner, s.At})
		visit(suspect{"weight", s.Weight, owner, s.At})
		visit(suspect{"upgrade_cost", s.UpgradeCost, owner, s.At})
	}
}

// overflow names the value to round. That is one whose field, in whole numbers,
// would let the totals fit; or else the one with the most decimal places; or, if
// whole numbers everywhere would not do, the largest.
func (in *Instance) overflow() error {
	priced := estimated(in.Network)
	fits := func(p places) bool { return !errors.Is(solver.Check(scale(priced, p)), problem.ErrOverflow) }
	p := in.places
	helps := map[string]int{}
	for field, rounded := range map[string]places{
		"distance":          {0, p.weight, p.rate, p.upgrade, p.load},
		"weight":            {p.distance, 0, p.rate, p.upgrade, p.load},
		"cost_per_distance": {p.distance, p.weight, 0, p.upgrade, p.load},
		"upgrade_cost":      {p.distance, p.weight, p.rate, 0, p.load},
	} {
		if fits(rounded) {
			helps[field] = 1
		}
	}
	helps["slack"] = helps["distance"]
	helps["cost"] = helps["upgrade_cost"]
	helps["quantity"] = helps["upgrade_cost"]
	helps["duct_cost"] = helps["upgrade_cost"]
	helps["duct_cost_per_distance"] = helps["cost_per_distance"]
	worse := func(a, b suspect) int {
		return cmp.Or(cmp.Compare(helps[a.field], helps[b.field]), cmp.Compare(a.value.Places(), b.value.Places()))
	}
	remedy := "Round %s to fewer decimal places."
	if !fits(places{load: p.load}) {
		worse = func(a, b suspect) int { return a.value.Compare(b.value) }
		remedy = "Give %s in a larger unit, and round it."
	}
	var worst suspect
	in.suspects(func(s suspect) {
		if worst.field == "" || worse(s, worst) > 0 {
			worst = s
		}
	})
	const outcome = ", and the totals could overflow exact arithmetic. "
	if worst.owner == (record.Subject{}) {
		return document.Errorf(worst.at, "%s is %s"+outcome+remedy, worst.field, worst.value, worst.field)
	}
	return document.Errorf(worst.at, "%s has %s %s"+outcome+remedy, worst.owner, worst.field, worst.value, worst.field)
}
