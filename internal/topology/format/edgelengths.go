package format

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
	"terraform-provider-coreplan/internal/warning"
)

// edgeLengths reads an edge's distance under the first of the format's keys that the edge has, unless field_names gives one.
type edgeLengths struct {
	report    *document.Report
	first     *spelling.Vocabulary // it finds the slips, and the user's own fields
	others    []*spelling.Vocabulary
	ours      []string // the keys that need no warning
	conflicts bool     // two keys of one edge differ, and that has been said
}

func newEdgeLengths(naming spelling.Naming, edges *document.Node, report *document.Report) *edgeLengths {
	l := &edgeLengths{report: report, ours: []string{"source", "target", "key"}}
	for _, key := range [...]string{"distance", "dist", "length"} {
		hasKey := func(edge document.Node) bool { return spelling.Find(&edge, key) != nil }
		if naming.Renames[field.Distance] != nil || !slices.ContainsFunc(edges.Items, hasKey) {
			continue
		}
		own := naming.Otherwise(field.Distance, key)
		l.others = append(l.others, own.Guest(record.LinkValues(), report))
		l.ours = append(l.ours, key, key+"_unit")
	}
	if len(l.others) == 0 {
		l.first = naming.Guest(record.LinkValues(), report)
	} else {
		l.first, l.others = l.others[0], l.others[1:]
	}
	return l
}

// read gives the edge's other values too.
func (l *edgeLengths) read(edge *document.Node) spelling.Entries {
	found := l.first.Read(edge, l.report)
	distance := found[field.Distance]
	for _, keys := range l.others {
		var quiet document.Report
		other := keys.Read(edge, &quiet)[field.Distance]
		if other == spelling.Doubtful && !quiet.Pending { // a slip for this key is only one of the user's own fields
			continue
		}
		differ := distance.Is(document.Scalar) && other.Is(document.Scalar) && !document.Equal(distance, other)
		if differ && !l.conflicts {
			l.conflicts = true
			l.report.Warnf(warning.RepeatedField, other.At, "this link has both %s and %s, and the first counts wherever both stand. To go by the other, map it with %s.",
				document.Quote(distance.Key), document.Quote(other.Key), field.FieldNames.Named())
		}
		distance = cmp.Or(distance, other)
	}
	found[field.Distance] = distance
	return found
}

func (l *edgeLengths) usage() spelling.Usage {
	usage := l.first.Usage.Without(l.ours...)
	for i, key := range usage.Foreign {
		if spelling.Same(key.Text, field.Weight.String()) {
			usage.Foreign[i].Hint = `If the "weight" of an edge is its length, map distance to it.`
		}
	}
	return usage
}
