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

const moneyPlaces = 2

// money is rounded to two places, or to as many more as keep a small sum from showing as nothing.
func money(sum decimal.Decimal) string {
	places := moneyPlaces
	for places < sum.Places() && sum.Round(places).IsZero() {
		places++
	}
	return document.Grouped(sum.Round(places).String())
}

// lowerBound is rounded down, so that it stays true.
func lowerBound(sum decimal.Decimal) string {
	whole := decimal.New(sum.Units(0), 0)
	cents := decimal.New(sum.Sub(whole).Units(moneyPlaces), moneyPlaces)
	return money(whole.Add(cents))
}

func difference(d decimal.Difference) string { return d.Sign() + money(d.Size) }

// Headline counts the cores and the switches.
func Headline(plan *placement.Plan) string {
	return document.Plural(len(plan.Cores), "core") + " for " + plan.Network.Size()
}

// Totals adds up the cost.
func Totals(plan *placement.Plan) string {
	return fmt.Sprintf("Total cost %s = upgrades %s + cabling %s", money(plan.TotalCost), money(plan.UpgradeCost), money(plan.CablingCost))
}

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
