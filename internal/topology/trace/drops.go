package trace

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/nearby"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
)

// addDrops closes the gaps within drop_distance. Where that leaves the network in parts, it notes the gaps that would join them.
func addDrops(r *record.Records, reach reaches, report *document.Report) {
	d := demandOf(r)
	if d.apart <= 0 && !reach.hasDrops {
		return
	}
	keepsSitesApart := refusesLoops(r)
	found := findGaps(r)
	gaps := found[:0]
	made, needed := 0, 0
	for _, g := range found {
		from, to := g.ends[0].within(r.Links), g.ends[1].within(r.Links)
		if keepsSitesApart && d.areJoined(from, to) { // each side has a gateway
			continue
		}
		gaps = append(gaps, g)
		if reach.hasDrops && g.chord <= reach.drop {
			made = len(gaps)
		}
		if d.join(from, to) {
			needed = len(gaps)
		}
	}
	for i := made; i < needed; i++ {
		r.Gaps = append(r.Gaps, gaps[i].describe(r))
	}
	if made > 0 {
		lay(r, gaps[:made], report)
	}
}

func (g *gap) describe(r *record.Records) record.Gap {
	from := g.ends[0]
	site := from.lone
	if site == nearby.Nobody {
		site = from.endOf(r.Links)
	}
	described := record.Gap{Metres: measure.MetresOver(g.chord), To: r.Links[g.ends[1].link].At}
	if site == nearby.Nobody {
		described.From = "the line at " + r.Links[from.link].At.String()
	} else {
		described.From = document.Quote(r.Switches[site].Name)
	}
	return described
}

// oneJunction is the metres along a line within which drops share a site. A link between them would be rounded to nothing.
const oneJunction = 0.5

// endOf is the end of its link that a landing on a line is at, or Nobody.
func (l *landing) endOf(links []record.Link) int32 {
	k := &links[l.link]
	toEnd := k.Course.Metres() - l.along
	switch {
	case min(l.along, toEnd) >= oneJunction:
		return nearby.Nobody
	case l.along <= toEnd:
		return k.From
	}
	return k.To
}

// lay makes drops of some gaps, the longest of which is last.
func lay(r *record.Records, gaps []gap, report *document.Report) {
	longest := gaps[len(gaps)-1].describe(r)
	t := sitesOf(r)
	var risers []record.Link
	if dropsHavePrice(r) {
		gaps, risers = t.shareDrops(r, gaps)
	}
	sites, cuts := t.land(r.Links, gaps)
	links := cutLinks(r.Links, withCopies(r.Links, cuts))
	total := 0
	for i := range gaps {
		from, to := &gaps[i].ends[0], &gaps[i].ends[1]
		metres := measure.MetresOver(gaps[i].chord)
		course := &record.Course{Path: measure.Path{{from.position, to.position}}, End: metres, Whole: metres, IsDrop: true}
		at := r.Links[to.link].At
		if from.lone != nearby.Nobody && from.lone < t.switches {
			at = r.Switches[from.lone].At
		}
		links = append(links, record.Link{From: sites[from], To: sites[to], At: at, Course: course, Drawn: true})
		total += int(math.Round(metres))
	}
	t.commit(r, append(links, risers...), report)
	r.Traced = append(r.Traced, fmt.Sprintf("Added: %s, of %s m in all. The longest is %s, from %s.",
		document.Plural(len(gaps), "drop"), document.Count(total), inMetres(longest.Metres), longest.From))
}

// dropsHavePrice reports whether the defaults have a price for links, or there are shared cables.
func dropsHavePrice(r *record.Records) bool {
	isSet := func(price *record.Value) bool { return price != nil && strings.ContainsAny(price.Text, "123456789") }
	return isSet(r.Defaults.Get(field.DuctCost)) || isSet(r.Defaults.Get(field.DuctCostPerDistance)) || r.Settings[field.SharedCables] != nil
}

// shareDrops leaves one gap for the switches at one place, such as the flats of a house. It starts at a junction there, to
// which each has a free link of no length. So the drop stays the same link, whichever of them comes or goes.
func (t *sites) shareDrops(r *record.Records, gaps []gap) (shared []gap, risers []record.Link) {
	switchesAt := map[measure.Position][]int32{}
	for _, g := range gaps {
		if from := g.ends[0]; from.lone != nearby.Nobody {
			switchesAt[from.position] = append(switchesAt[from.position], from.lone)
		}
	}
	for _, g := range gaps {
		from := &g.ends[0]
		switches := switchesAt[from.position]
		if from.lone != nearby.Nobody && from.lone != switches[0] {
			continue
		}
		if from.lone != nearby.Nobody && len(switches) > 1 {
			from.lone = t.addJunction(from.position)
			for _, v := range switches {
				zero := func(f field.Field) record.Value {
					return record.Value{Field: f, Kind: document.Scalar, Text: "0", At: r.Switches[v].At}
				}
				free := record.Fields{zero(field.DuctCost), zero(field.DuctCostPerDistance)}
				risers = append(risers, record.Link{From: v, To: from.lone, At: r.Switches[v].At, Distance: new(zero(field.Distance)), Duct: free, Drawn: true})
			}
		}
		shared = append(shared, g)
	}
	return shared, risers
}

// land gives each end of the gaps a site, and lists the cuts that this takes.
func (t *sites) land(links []record.Link, gaps []gap) (sites map[*landing]int32, cuts []cut) {
	sites = make(map[*landing]int32, 2*len(gaps))
	var inner []*landing
	for i := range gaps {
		for side := range gaps[i].ends {
			l := &gaps[i].ends[side]
			sites[l] = l.lone
			if sites[l] == nearby.Nobody {
				sites[l] = l.endOf(links)
			}
			if sites[l] == nearby.Nobody {
				inner = append(inner, l)
			}
		}
	}
	slices.SortStableFunc(inner, func(a, b *landing) int { return a.compare(b.spot) })
	var last *landing // that has a junction of its own
	for _, l := range inner {
		if last == nil || last.link != l.link || last.part != l.part || l.along-last.along >= oneJunction {
			last = l
			cuts = append(cuts, cut{l.spot, t.addJunction(l.position), l.position})
		}
		sites[l] = cuts[len(cuts)-1].site
	}
	return sites, cuts
}

// withCopies repeats each cut on the other copies of a line that is drawn twice, since one that stayed whole would close a loop.
// The drawn links are sorted, so copies are neighbours.
func withCopies(links []record.Link, cuts []cut) []cut {
	for _, c := range cuts {
		isCopy := func(i int32) bool { return 0 <= i && int(i) < len(links) && compareLinks(links[i], links[c.link]) == 0 }
		for _, way := range [...]int32{-1, 1} {
			repeated := c
			for repeated.link += way; isCopy(repeated.link) && len(cuts) < document.MaxItems; repeated.link += way {
				cuts = append(cuts, repeated)
			}
		}
	}
	return cuts
}
