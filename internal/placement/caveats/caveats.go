// Package caveats warns of what a topology says that matters only once a plan depends on it.
package caveats

import (
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/warning"
)

// Warn adds the warnings of a plan to a report.
func Warn(p *named.Plan, report *document.Report) {
	warnOfCores(p, report)
	warnOfPlannedLinks(p, report)
	warnOfSharedTrenches(p, report)
	warnOfDoubleTrenches(p, report)
	warnOfCoresApart(p, report)
	warnOfOverfullLinks(p, report)
	warnOfMovedPorts(p, report)
}

// coreWarnings each take the names of the switches.
var coreWarnings = [...]struct {
	code    warning.Code
	message string
}{
	topology.UnpricedPoint: {warning.CoreAtPassivePoint, "the plan puts a core at these passive points, which have no upgrade_cost of their own: %s. " +
		"Give upgradable: false to a manhole or a splice, and to every other such point. Give a price to one that can house a core."},
	topology.Offline:  {warning.CoreOutOfService, "the plan upgrades these devices, which are offline or have failed: %s. If they are not coming back, give them upgradable: false or list them in forbidden_cores."},
	topology.Retiring: {warning.CoreOutOfService, "the plan upgrades these devices, which are being decommissioned: %s. Unless they stay after all, give them upgradable: false or list them in forbidden_cores."},
}

// warnOfCores passes over a passive point that the rules ask for by name, or that has a core already.
func warnOfCores(p *named.Plan, report *document.Report) {
	var cores [len(coreWarnings)]document.Cases
	for _, core := range p.Cores {
		s := &p.Network.Switches[core.Switch]
		isAskedFor := s.Caveat == topology.UnpricedPoint && s.Role != topology.Upgradable
		if core.IsNew && s.Caveat != topology.NoCaveat && !isAskedFor {
			cores[s.Caveat].Add(s.Name, s.At)
		}
	}
	for caveat, w := range coreWarnings {
		if len(cores[caveat].Items) > 0 {
			report.Warnf(w.code, cores[caveat].First, w.message, document.QuoteAll(cores[caveat].Items))
		}
	}
}

func warnOfPlannedLinks(p *named.Plan, report *document.Report) {
	n := p.Network
	if !slices.ContainsFunc(n.Links, func(k topology.Link) bool { return k.Source.IsPlanned }) {
		return
	}
	var links document.Cases
	for link, count := range p.CablesByLink() {
		if k := n.Links[link]; k.Source.IsPlanned && count > 0 {
			links.Add(n.Quote(k), k.Source.At)
		}
	}
	if len(links.Items) > 0 {
		remedy := document.Either(`link_filter = { status = "!planned" }`, "--link-filter 'status=!planned'")
		report.Warnf(warning.PlannedCable, links.First, "the plan runs over cables that are only planned: %s. To plan without them, set %s.", document.Enumerate(links.Items), remedy)
	}
}
