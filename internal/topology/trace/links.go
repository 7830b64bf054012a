package trace

import (
	"cmp"
	"fmt"
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/record"
)

// withoutLoops leaves out the lines from a site to itself.
func withoutLoops(r *record.Records, pieces []piece, t *sites, report *document.Report) []piece {
	isLoop := func(p piece) bool { return p.ends[0] == p.ends[1] }
	var names []string
	var first document.Place
	for _, p := range pieces {
		if isLoop(p) {
			names = append(names, t.names[p.ends[0]])
			first = cmp.Or(first, p.line.At)
		}
	}
	if len(names) > 0 {
		what := fmt.Sprintf("%s from a point to itself (at %s)", document.Plural(len(names), "line"), quoteEachOnce(names))
		r.LeaveOut(first, what, report)
	}
	return slices.DeleteFunc(pieces, isLoop)
}

func quoteEachOnce(names []string) string {
	slices.Sort(names)
	return document.QuoteAll(slices.Compact(names))
}

// addLinks adds the junctions that have a piece, and the pieces as links: sorted, and each from its lower switch.
func (t *sites) addLinks(r *record.Records, pieces []piece, report *document.Report) {
	r.Merge(t.junctions(r, pieces), report)
	links := make([]record.Link, len(pieces))
	for i := range pieces {
		p := &pieces[i]
		k := record.Link{At: p.line.At, Distance: p.line.Distance}
		k.From, _ = r.Find(t.names[p.ends[0]])
		k.To, _ = r.Find(t.names[p.ends[1]])
		if k.From > k.To {
			k.From, k.To = k.To, k.From
			p.course.Path = reversed(p.course.Path)
		}
		if len(p.course.Path) > 0 {
			k.Course = &p.course
		}
		links[i] = k
	}
	slices.SortFunc(links, compareLinks)
	r.Links = append(r.Links, links...)
}

func compareLinks(a, b record.Link) int {
	if order := cmp.Or(cmp.Compare(a.From, b.From), cmp.Compare(a.To, b.To)); order != 0 {
		return order
	}
	var none record.Course
	return comparePaths(cmp.Or(a.Course, &none).Path, cmp.Or(b.Course, &none).Path)
}

// junctions makes passive points. Where a file lists one by its name, that file's fields hold.
func (t *sites) junctions(r *record.Records, pieces []piece) (switches []record.Switch) {
	places := make([]document.Place, len(t.names))
	for _, p := range pieces {
		for _, site := range p.ends {
			places[site] = cmp.Or(places[site], p.line.At)
		}
	}
	for site := int(t.switches); site < len(t.names); site++ {
		at := places[site]
		if at == (document.Place{}) {
			continue
		}
		fields := record.Fields(nil).At(t.positions[site], at).OfPassivePoint(at)
		if v, isListed := r.Find(t.names[site]); isListed {
			fields = slices.DeleteFunc(fields, func(value record.Value) bool { return r.Switches[v].Fields.Get(value.Field) != nil })
		}
		switches = append(switches, record.Switch{Name: t.names[site], At: at, Fields: fields, Junction: true})
	}
	return switches
}
