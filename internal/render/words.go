// Package render writes plans and curves as tables, sheets and JSON. The same
// plan always gives the same bytes, and names stay text in every format.
package render

import (
	"fmt"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/topology"
)

func either(condition bool, ifSo, ifNot string) string {
	if condition {
		return ifSo
	}
	return ifNot
}

// Headline counts the cores and the switches.
func Headline(plan *named.Plan) string {
	return document.Plural(len(plan.Cores), "core") + " for " + plan.Network.Size()
}

// Totals adds up the cost, in its currency.
func Totals(plan *named.Plan) string {
	if plan.Network.Currency == "" {
		return totals(plan, money)
	}
	return totals(plan, MoneyOf(plan).Sum)
}

func totals(plan *named.Plan, write func(decimal.Decimal) string) string {
	return fmt.Sprintf("Total cost %s = upgrades %s + cabling %s", write(plan.TotalCost), write(plan.UpgradeCost), write(plan.CablingCost))
}

// LongerPairs is what a proof leaves open, where [topology.Network.MayPreferLongerPair].
const LongerPairs = "Only the shortest pairs of diverse routes were tried. A longer pair may cost less, by keeping within a max_distance or by taking cheaper types."

// OfEstimate is what a proof is about, where there are shared cables.
const OfEstimate = "The proof is about the estimate, which prices shared cables by a straight line through their sizes. The total has the true sizes, closures and splices."

// Joints counts the closures and the splices of a plan with shared cables.
func Joints(plan *named.Plan) string {
	return document.Plural(len(plan.Sizing.Joints), "closure") + " and " + document.Plural(int(plan.Sizing.Splices), "splice")
}

// Proof says how near to the cheapest a plan is proven to be.
func Proof(plan *named.Plan) string {
	n := plan.Network
	scope := either(len(n.LinksOf(topology.Dropped)) > 0, " on the tree that shortest_path left", "") + either(n.MayPreferLongerPair(), " with the shortest diverse pairs", "")
	if n.Shared != nil {
		scope += " by its estimate of " + MoneyOf(plan).Sum(plan.EstimatedCost)
	}
	if n.CostTolerance == nil {
		return "Proven the cheapest plan" + scope
	}
	tolerance := "a tolerance of " + Percent(*n.CostTolerance)
	if plan.IsExact() {
		return fmt.Sprintf("Proven the cheapest plan%s, with no need for %s", scope, tolerance)
	}
	bound := MoneyOf(plan).Sum(plan.LowerBound.Floor(moneyPlaces))
	if n.Shared != nil {
		return fmt.Sprintf("Within %s%s: no plan has an estimate below %s", tolerance, scope, bound)
	}
	return fmt.Sprintf("Within %s: no plan%s costs less than %s", tolerance, scope, bound)
}

// Gap is the most that a plan can cost above the cheapest, by the bound that [Proof] shows.
func Gap(plan *named.Plan) decimal.Decimal {
	return plan.EstimatedCost.Sub(plan.LowerBound.Floor(moneyPlaces))
}

// Percent writes 0.015 as 1.5%.
func Percent(part decimal.Decimal) string { return part.Mul(decimal.New(100, 0)).String() + "%" }

// HeadroomRule is a sentence, or empty if there is no headroom.
func HeadroomRule(n *topology.Network) string {
	return either(n.Headroom.IsZero(), "", "A new or replaced core leaves "+Percent(n.Headroom)+" of its ports and of its max_load free"+either(n.Shared != nil, ", and a new shared cable as much of its fibres.", "."))
}

// PortsUsed is like "20/24", or empty if the core has no limit.
func PortsUsed(core *named.Core) string {
	if core.Ports != topology.NoLimit {
		return fmt.Sprintf("%d/%d", core.PortsUsed, core.Ports)
	}
	return ""
}

// Load is like "950/1024", or "950" if the core has no limit. It is empty for a plan without loads.
func Load(plan *named.Plan, core *named.Core) string {
	switch {
	case !plan.Network.HasLoads:
		return ""
	case core.MaxLoad == decimal.Infinite():
		return core.Load.String()
	}
	return fmt.Sprintf("%s/%s", core.Load, core.MaxLoad)
}
