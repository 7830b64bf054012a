package trace

import (
	"maps"
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/nearby"
	"terraform-provider-coreplan/internal/topology/record"
)

// A junction goes when its home leaves or its drop moves. Between two paid links, it is simply passed over. But the last junction
// of a trench is all that tells how far that was dug, so it is put back. Its name says where it was.
// Once the trench is dug on past it, it has no home to lose. It then stays, so that a plan which is handed back keeps its routes.

// keepTrenchEnds splits the lines where the paid links of the built plan end at a junction that has gone.
func keepTrenchEnds(r *record.Records, trenches record.Trenches, report *document.Report) {
	ends, paidAt := lostTrenchEnds(r, trenches)
	if len(ends) == 0 {
		return
	}
	f := newGapFinder(r.Links)
	if f == nil {
		return
	}
	f.lines = nearby.NewLines(f.arcs, len(f.arcs))
	t := sitesOf(r)
	aliases := map[string]string{}
	maps.Copy(aliases, r.Aliases)
	r.Aliases = aliases
	var cuts []cut
	for _, name := range slices.Sorted(maps.Keys(ends)) {
		at := ends[name].Vector()
		hit := f.lines.NearestTo(at, measure.ChordOf(oneJunction), nearby.Nobody)
		if hit.Owner == nearby.Nobody {
			continue
		}
		end := f.landingOn(hit.Item, at)
		if v := end.endOf(r.Links); v != nearby.Nobody && r.Switches[v].Junction && paidAt[r.Switches[v].Name] == 0 {
			r.Aliases[name] = r.Switches[v].Name // it has only moved a little, as a drop was added beside it
		} else {
			cuts = append(cuts, cut{end.spot, t.add(name, end.position), end.position})
		}
	}
	t.commit(r, cutLinks(r.Links, withCopies(r.Links, cuts)), report)
}

// lostTrenchEnds finds the junctions that have gone, and have one paid link that could still be there, or more and no home that has left or moved.
// It counts such links at each name.
func lostTrenchEnds(r *record.Records, trenches record.Trenches) (ends map[string]measure.Position, paidAt map[string]int) {
	ends = map[string]measure.Position{}
	linksAt := map[string]int{}
	for _, names := range trenches.Paid {
		linksAt[names[0]]++
		linksAt[names[1]]++
	}
	leadsOn := func(name string) bool {
		if _, isThere := r.Find(name); isThere {
			return true
		}
		position, isJunction := positionOfJunction(name)
		if isJunction {
			ends[name] = position
		}
		return isJunction || linksAt[name] > 1
	}
	paidAt = map[string]int{}
	for _, names := range trenches.Paid {
		if leadsOn(names[0]) && leadsOn(names[1]) {
			paidAt[names[0]]++
			paidAt[names[1]]++
		}
	}
	hadDrop := formerDrops(r, trenches.Leads)
	maps.DeleteFunc(ends, func(name string, _ measure.Position) bool {
		return paidAt[name] == 0 || paidAt[name] > 1 && hadDrop[name]
	})
	return ends, paidAt
}

// formerDrops finds the points at which a cable left for a switch that has gone, or that has a drop.
func formerDrops(r *record.Records, leads [][2]string) map[string]bool {
	hasDrop := make([]bool, len(r.Switches))
	for _, k := range r.Links {
		if k.Course != nil && k.Course.IsDrop {
			hasDrop[k.From] = true
			hasDrop[k.To] = true
		}
	}
	points := map[string]bool{}
	for _, lead := range leads {
		if v, isThere := r.Find(lead[0]); !isThere || hasDrop[v] {
			points[lead[1]] = true
		}
	}
	return points
}
