package trace

import (
	"cmp"
	"fmt"
	"iter"
	"maps"
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/warning"
)

// visit is one time that a line comes to a vertex.
type visit struct {
	spot
	neighbours [2]measure.Position
	nearestEnd int32   // of its link, along the line
	toEnd      float64 // in metres
}

// meetAtVertices joins the lines that name no end wherever they share a vertex, with each other or with themselves.
func meetAtVertices(r *record.Records, reach float64, report *document.Report) {
	shared := sharedVertices(r.Links)
	if len(shared) == 0 {
		return
	}
	t := sitesOf(r)
	var cuts []cut
	for _, vertex := range slices.SortedFunc(maps.Keys(shared), measure.Position.Compare) {
		cuts = t.appendMeeting(cuts, shared[vertex], measure.MetresOver(reach))
	}
	if len(cuts) == 0 {
		return
	}
	first := r.Links[cuts[0].link].At
	names := make([]string, len(cuts))
	for i, c := range cuts {
		names[i] = t.names[c.site]
	}
	links := cutLinks(r.Links, cuts)
	if r.Settings[field.Loops] == nil && breaksTree(r, links, len(t.names)) {
		report.Warnf(warning.SharedVertex, first, "lines share vertices (at %s), and would form a loop if they met there, so they are taken not to meet. To let cables turn there, set %s.",
			quoteEachOnce(names), field.Loops.SetTo(field.LoopsKeep))
		return
	}
	t.commit(r, links, report)
	r.Traced = append(r.Traced, fmt.Sprintf("Met: lines at the vertices that they share (at %s).", quoteEachOnce(names)))
}

// breaksTree reports whether the records are a valid tree, to which these links in place of theirs would add a loop.
func breaksTree(r *record.Records, links []record.Link, sites int) bool {
	gateways := gatewaysOf(r)
	drawnBefore, before := loopsOf(r.Links, gateways, sites)
	drawn, after := loopsOf(links, gateways, sites)
	isTree := before == 0 && demandOf(r).apart == 0
	return isTree && (after > 0 || drawn > drawnBefore)
}

// appendMeeting cuts the lines that come to one vertex. A link that ends within reach of it has met it already, and lends the others its site.
func (t *sites) appendMeeting(cuts []cut, visits []visit, reach float64) []cut {
	nearest := slices.MinFunc(visits, func(a, b visit) int {
		return cmp.Or(cmp.Compare(a.toEnd, b.toEnd), cmp.Compare(a.nearestEnd, b.nearestEnd))
	})
	site := nearest.nearestEnd
	if nearest.toEnd > reach {
		if runTogether(visits) {
			return cuts
		}
		site = t.addJunction(nearest.position)
	}
	for _, v := range visits {
		if v.toEnd > reach {
			cuts = append(cuts, cut{v.spot, site, v.position})
		}
	}
	return cuts
}

// runTogether is true where all lines come from one vertex and go on to another, so that a junction would add only rounding.
func runTogether(visits []visit) bool {
	ways := visits[0].neighbours
	parts := func(v visit) bool {
		return v.neighbours != ways && v.neighbours != [2]measure.Position{ways[1], ways[0]}
	}
	return !slices.ContainsFunc(visits, parts)
}

// sharedVertices finds the vertices within a line that are visited more than once.
func sharedVertices(links []record.Link) map[measure.Position][]visit {
	isShared := map[measure.Position]bool{}
	for _, line := range linesThatMeet(links) {
		for first, last := range runs(line) {
			if first > 0 && last < len(line)-1 {
				_, isSeen := isShared[line[first]]
				isShared[line[first]] = isSeen
			}
		}
	}
	for _, line := range linesThatMeet(links) {
		for _, tip := range [...]measure.Position{line[0], line[len(line)-1]} {
			if _, isInner := isShared[tip]; isInner {
				isShared[tip] = true
			}
		}
	}
	shared := map[measure.Position][]visit{}
	for i, line := range linesThatMeet(links) {
		if slices.ContainsFunc(line, func(p measure.Position) bool { return isShared[p] }) {
			addVisits(shared, isShared, i, &links[i])
		}
	}
	return shared
}

func linesThatMeet(links []record.Link) iter.Seq2[int, []measure.Position] {
	return func(yield func(int, []measure.Position) bool) {
		for i, k := range links {
			if k.Course != nil && k.Course.Splits && !yield(i, k.Course.Path[0]) {
				return
			}
		}
	}
}

// runs yields the first and the last index of each run of equal positions.
func runs(line []measure.Position) iter.Seq2[int, int] {
	return func(yield func(first, last int) bool) {
		first := 0
		for last := range line {
			if last+1 < len(line) && line[last+1] == line[last] {
				continue
			}
			if !yield(first, last) {
				return
			}
			first = last + 1
		}
	}
}

func addVisits(shared map[measure.Position][]visit, isShared map[measure.Position]bool, link int, k *record.Link) {
	line := k.Course.Path[0]
	along := 0.0
	for first, last := range runs(line) {
		before := max(first-1, 0)
		along += measure.Metres(line[before], line[first])
		if !isShared[line[first]] {
			continue
		}
		v := visit{
			spot:       spot{link: int32(link), step: int32(first), position: line[first]},
			neighbours: [2]measure.Position{line[before], line[min(last+1, len(line)-1)]},
			nearestEnd: k.From,
			toEnd:      along,
		}
		if rest := k.Course.Metres() - along; rest < along {
			v.nearestEnd = k.To
			v.toEnd = rest
		}
		if first == 0 || last == len(line)-1 {
			v.toEnd = 0
		}
		shared[v.position] = append(shared[v.position], v)
	}
}
