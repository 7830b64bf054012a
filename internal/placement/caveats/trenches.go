package caveats

import (
	"fmt"
	"math"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/survey"
	"terraform-provider-coreplan/internal/warning"
)

// longestLeadIn is the metres for which two routes may run together unremarked, as they do into a building.
const longestLeadIn = 50

// warnOfSharedTrenches finds the diverse pairs whose separate lines are drawn in one trench.
func warnOfSharedTrenches(p *named.Plan, report *document.Report) {
	n := p.Network
	if !n.DiverseRoutes || !n.IsDrawn() {
		return
	}
	paths := make([]measure.Path, len(n.Links))
	for link, count := range p.CablesByLink() {
		if count > 0 {
			paths[link] = n.Links[link].Source.Path
		}
	}
	trenches := survey.NewTrenches(paths)
	var pairs document.Cases
	check := func(what string, s *topology.Switch, a, b int32) {
		metres := trenches.Shared(p.Routes().AppendLinks(nil, int(a)), p.Routes().AppendLinks(nil, int(b)))
		if metres > longestLeadIn {
			pairs.Add(fmt.Sprintf("the %s of %s (%s m)", what, document.Quote(s.Name), document.Count(int(math.Round(metres)))), s.At)
		}
	}
	for i, run := range p.Runs {
		if run.Backup && n.IsDiverse(run.Switch) {
			check("cables", &n.Switches[run.Switch], p.Runs[i-1].Route, run.Route)
		}
	}
	for i, trunk := range p.Trunks {
		if i > 0 && p.Trunks[i-1].Core == trunk.Core {
			check("trunks", &n.Switches[p.Cores[trunk.Core].Switch], p.Trunks[i-1].Route, trunk.Route)
		}
	}
	if pairs.Items != nil {
		report.Warnf(warning.SharedTrench, pairs.First, "these diverse routes follow separate lines that run within %d m of each other, so one digger may cut both: %s. If the lines are in one trench, draw them as one.",
			survey.TrenchWidth, document.Enumerate(pairs.Items))
	}
}
