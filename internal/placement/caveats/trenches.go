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

// warnOfDoubleTrenches finds the links that a plan pays for, and that are drawn in one trench. The pieces of two lines count together.
func warnOfDoubleTrenches(p *named.Plan, report *document.Report) {
	n := p.Network
	if p.DuctCost.IsZero() || !n.IsDrawn() {
		return
	}
	paid := p.PaidLinks()
	paths := make([]measure.Path, len(paid))
	for i, k := range paid {
		if k.IsNew() {
			paths[i] = k.Source.Path
		}
	}
	trenches := survey.NewTrenches(paths)
	together := map[[2]document.Place]float64{}
	var pairs document.Cases
	for i, k := range paid {
		for j, metres := range trenches.Beside(i) {
			lines := [2]document.Place{k.Source.At, paid[j].Source.At}
			isKnown := max(together[lines], together[[2]document.Place{lines[1], lines[0]}]) > longestLeadIn
			isNextPiece := lines[0] == lines[1] && metres <= 2*survey.TrenchWidth
			if isKnown || isNextPiece {
				continue
			}
			together[lines] += metres
			if together[lines] > longestLeadIn {
				pairs.Add(n.Quote(*k.Link)+" and "+n.Quote(*paid[j].Link), k.Source.At)
			}
		}
	}
	if pairs.Items != nil {
		report.Warnf(warning.DoubleTrench, pairs.First, "the plan pays for both of these links, whose lines run within %d m of each other for over %d m: %s. If they are one trench, draw it as one line. For drops, draw the lane that they share.",
			survey.TrenchWidth, longestLeadIn, document.Enumerate(pairs.Items))
	}
}
