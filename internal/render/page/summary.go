package page

import (
	"cmp"
	"fmt"
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/render"
	"terraform-provider-coreplan/internal/topology"
)

// summary is what a plan costs, and how sure that is.
type summary struct {
	Headline           string
	Total              string
	Upgrades, Cabling  string
	Proof, ProofLimits string
	LeftOut            string
	IsExact            bool
}

func summaryOf(plan *named.Plan, money render.Money) summary {
	passive := len(switchesWhere(plan.Network, topology.Switch.IsPassive))
	switches := document.Plural(len(plan.Network.Switches)-passive, "switch")
	s := summary{
		Headline: document.Plural(len(plan.Cores), "core") + " for " + switches + when(passive > 0, " and "+document.Plural(passive, "passive point")),
		Total:    money.Sum(plan.TotalCost),
		Upgrades: money.Sum(plan.UpgradeCost),
		Cabling:  money.Sum(plan.CablingCost),
		Proof:    render.Proof(plan) + ".",
		IsExact:  plan.IsExact(),
	}
	margin := fmt.Sprintf("This one is at most %s dearer than the cheapest.", money.Sum(render.Gap(plan)))
	s.LeftOut = join(" ",
		"The plan leaves out any link between gateways"+when(plan.Sizing == nil, ", and the sizes and splices of cables")+".",
		when(!plan.Network.AvoidFullLinks, "It does not route around a full duct."))
	limits := join(" ", when(plan.Sizing != nil, render.OfEstimate), when(!s.IsExact && plan.Sizing == nil, margin), when(plan.Network.MayPreferLongerPair(), render.LongerPairs))
	s.ProofLimits = cmp.Or(limits, "No plan that keeps the rules below costs less.")
	return s
}

// warnings is those that are shown, and the number of all.
type warnings struct {
	Count int
	Shown []codedWarning
}

type codedWarning struct{ Code, Text string }

// warningsOf leaves out their places, which would tie the page to the paths of its files.
func warningsOf(all document.Warnings) warnings {
	w := warnings{Count: all.Count()}
	for _, one := range all.Shown() {
		w.Shown = append(w.Shown, codedWarning{one.Code.String(), document.Printable(one.Message.Portable)})
	}
	slices.SortStableFunc(w.Shown, func(a, b codedWarning) int { return cmp.Compare(a.Code, b.Code) })
	w.Shown = slices.Compact(w.Shown)
	return w
}
