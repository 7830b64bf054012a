package trace

import (
	"maps"
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/nearby"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
)

// A junction goes when its home leaves or its drop moves. Between two paid links, it is simply passed over. But the last junction
// of a trench is all that tells how far that was dug, so it is put back. Its name says where it was.

// keepTrenchEnds splits the lines where the paid links of the built plan end at a junction that has gone.
func keepTrenchEnds(r *record.Records, report *document.Report) {
	ends, paidAt := lostTrenchEnds(r)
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

// lostTrenchEnds finds the junctions that have gone, and have one paid link that could still be there.
// It counts such links at each name. What is wrong with the plan is left to package decode.
func lostTrenchEnds(r *record.Records) (ends map[string]measure.Position, paidAt map[string]int) {
	paid := r.Settings[field.BuiltPlan].Get("paid_links")
	if !paid.Is(document.List) {
		return nil, nil
	}
	ends = map[string]measure.Position{}
	isThereOrLost := func(name string) bool {
		if _, isThere := r.Find(name); isThere {
			return true
		}
		position, isJunction := positionOfJunction(name)
		if isJunction {
			ends[name] = position
		}
		return isJunction
	}
	paidAt = map[string]int{}
	for i := range paid.Items {
		from, to := paid.Items[i].Get("from").Word(), paid.Items[i].Get("to").Word()
		if isThereOrLost(from) && isThereOrLost(to) {
			paidAt[from]++
			paidAt[to]++
		}
	}
	maps.DeleteFunc(ends, func(name string, _ measure.Position) bool { return paidAt[name] != 1 })
	return ends, paidAt
}
