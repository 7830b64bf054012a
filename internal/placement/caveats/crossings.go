package caveats

import (
	"fmt"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/survey"
	"terraform-provider-coreplan/internal/warning"
)

// widestOvershoot is the metres from a point that two lines share, within which they cross only by a slip of the pen.
const widestOvershoot = 10

// WarnOfCrossings finds the priced lines that cross without meeting. Two trenches that do so would be one, and a plan cannot turn there.
func WarnOfCrossings(n *topology.Network, report *document.Report) {
	if !n.HasPrices {
		return
	}
	paths := make([]measure.Path, len(n.Links))
	for link, k := range n.LinksUpTo(topology.Parallel) {
		if k.IsPriced() && !k.Source.IsDrop {
			paths[link] = k.Source.Path
		}
	}
	areApart := func(c survey.Crossing) bool {
		a, b := n.Links[c.Links[0]], n.Links[c.Links[1]]
		for side, v := range a.Pair() {
			if (v == b.From || v == b.To) && measure.Metres(*a.Source.Path.Tip(side), c.At) <= widestOvershoot {
				return false
			}
		}
		return a.Pair() != b.Pair()
	}
	var pairs document.Cases
	for _, c := range survey.Crossings(paths, areApart) {
		a, b := n.Links[c.Links[0]], n.Links[c.Links[1]]
		pairs.Add(fmt.Sprintf("%s and %s (at %.6f, %.6f)", n.Quote(a), n.Quote(b), c.At.Latitude, c.At.Longitude), a.Source.At)
	}
	if pairs.Items != nil {
		report.Warnf(warning.CrossingLines, pairs.First, "these priced lines cross without meeting, so no cable can turn there: %s. Unless one is a bridge or a tunnel, give both a vertex there, or put a passive point on the crossing.",
			document.Enumerate(pairs.Items))
	}
}
