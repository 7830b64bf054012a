// Package render writes plans and curves as tables, sheets and JSON. The same
// plan always gives the same bytes, and names stay text in every format.
package render

import (
	"fmt"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/topology"
)

func either(condition bool, ifSo, ifNot string) string {
	if condition {
		return ifSo
	}
	return ifNot
}

// Headline counts the cores and the switches.
func Headline(plan *placement.Plan) string {
	return document.Plural(len(plan.Cores), "core") + " for " + plan.Network.Size()
}

// Totals adds up the cost.
func Totals(plan *placement.Plan) string {
	sum := money
	if plan.Network.Currency != "" {
		sum = MoneyOf(plan).Sum
	}
	return fmt.Sprintf("Total cost %s = upgrades %s + cabling %s", sum(plan.TotalCost), sum(plan.UpgradeCost), sum(plan.CablingCost))
}

// Proof says how near to the cheapest a plan is proven to be.
func Proof(plan *placement.Plan) string {
	if plan.LowerBound == plan.TotalCost {
		return "Proven the cheapest plan"
	}
	bound := MoneyOf(plan).Sum(floored(plan.LowerBound))
	return fmt.Sprintf("Within a tolerance of %s: no plan costs less than %s", Percent(*plan.Network.CostTolerance), bound)
}

// Gap is the most that a plan can cost above the cheapest, by the bound that [Proof] shows.
func Gap(plan *placement.Plan) decimal.Decimal { return plan.TotalCost.Sub(floored(plan.LowerBound)) }

// Percent writes 0.015 as 1.5%.
func Percent(part decimal.Decimal) string { return part.Mul(decimal.New(100, 0)).String() + "%" }

// PortsUsed is like "20/24", or empty if the core has no limit.
func PortsUsed(core *placement.Core) string {
	if core.Ports != topology.NoLimit {
		return fmt.Sprintf("%d/%d", core.PortsUsed, core.Ports)
	}
	return ""
}

// Load is like "950/1024", or "950" if the core has no limit. It is empty for a plan without loads.
func Load(plan *placement.Plan, core *placement.Core) string {
	switch {
	case !plan.Network.HasLoads:
		return ""
	case core.MaxLoad == decimal.Infinite():
		return core.Load.String()
	}
	return fmt.Sprintf("%s/%s", core.Load, core.MaxLoad)
}
