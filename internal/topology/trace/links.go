package trace

import (
	"cmp"
	"fmt"
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/warning"
)

func isDrawn(k record.Link) bool { return k.Drawn }

// isRing is true of a line from a point to itself. It is no link, unless something splits it.
func isRing(k record.Link) bool { return k.Drawn && k.From == k.To }

func turn(k *record.Link) {
	k.From, k.To = k.To, k.From
	if c := k.Course; c != nil {
		c.Path = c.Path.Reversed()
		c.Sites[0], c.Sites[1] = c.Sites[1], c.Sites[0]
	}
}

func compareLinks(a, b record.Link) int {
	if order := cmp.Or(cmp.Compare(a.From, b.From), cmp.Compare(a.To, b.To)); order != 0 {
		return order
	}
	var none record.Course
	return cmp.Or(a.Course, &none).Path.Compare(cmp.Or(b.Course, &none).Path)
}

// leaveOutLoops removes the lines from a point to itself, and the junctions that had no other.
func leaveOutLoops(r *record.Records, report *document.Report) {
	var names document.Cases
	for _, k := range r.Links {
		if isRing(k) {
			names.Add(r.Switches[k.From].Name, k.At)
		}
	}
	if len(names.Items) == 0 {
		return
	}
	r.LeaveOut(warning.ClosedLine, names.First, fmt.Sprintf("%s from a point to itself (at %s)", document.Plural(len(names.Items), "line"), quoteEachOnce(names.Items)), report)
	r.Links = slices.DeleteFunc(r.Links, isRing)
	r.DropLoneJunctions()
}

func quoteEachOnce(names []string) string {
	slices.Sort(names)
	return document.QuoteAll(slices.Compact(names))
}

// leadToSites ends a course at the sites that split its line, where it has ended beside them.
func leadToSites(c *record.Course) {
	for side, site := range c.Sites {
		if site == nil {
			continue
		}
		*c.Path.Tip(side) = *site
		part := &c.Path[side*(len(c.Path)-1)]
		if compact := slices.Compact(slices.Clone(*part)); len(compact) > 1 {
			*part = compact
		}
	}
}
