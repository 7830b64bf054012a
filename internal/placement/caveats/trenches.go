package caveats

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/placement/routes"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/survey"
	"terraform-provider-coreplan/internal/warning"
)

// longestLeadIn is the metres for which two routes may run together unremarked, as they do into a building.
const longestLeadIn = 50

// warnOfSharedTrenches finds the diverse pairs whose separate lines are drawn in one trench.
func warnOfSharedTrenches(p *named.Plan, report *document.Report) {
	n := p.Network
	if !n.DiverseRoutes || n.Paths == nil {
		return
	}
	ducts := p.Ducts()
	paths := make([]measure.Path, len(n.Links))
	for i, count := range ducts.Counts(slices.Concat(p.RunCables(), p.TrunkCables())) {
		if count > 0 {
			paths[i] = n.Paths[topology.Pair{n.Links[i].From, n.Links[i].To}]
		}
	}
	trenches := survey.NewTrenches(paths)
	var pairs []string
	var first document.Place
	check := func(what string, cables []routes.Cable) {
		links := ducts.Links(cables)
		for i := 1; i < len(cables); i++ {
			s := &n.Switches[cables[i].From]
			if cables[i].From != cables[i-1].From {
				continue
			}
			if metres := trenches.Shared(links[i-1], links[i]); metres > longestLeadIn {
				pairs = append(pairs, fmt.Sprintf("the %s of %s (%s m)", what, document.Quote(s.Name), document.Count(int(math.Round(metres)))))
				first = cmp.Or(first, s.At)
			}
		}
	}
	check("cables", slices.DeleteFunc(p.RunCables(), func(c routes.Cable) bool { return !n.IsDiverse(c.From) }))
	check("trunks", p.TrunkCables())
	if pairs != nil {
		report.Warnf(warning.SharedTrench, first, "these diverse routes follow separate lines that run within %d m of each other, so one digger may cut both: %s. If the lines are in one trench, draw them as one.",
			survey.TrenchWidth, document.Enumerate(pairs))
	}
}
