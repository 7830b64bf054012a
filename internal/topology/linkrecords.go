package topology

import (
	"strings"

	"terraform-provider-coreplan/internal/document"
)

func (r *records) collectLinks(node *document.Node) {
	if node == nil {
		return
	}
	if node.Kind != document.List {
		r.unreadable[fieldLinks] = true
		r.skip(node, "links must be a list, with from, to and distance in each item, but is %s.", node.Describe())
		return
	}
	keys := r.newVocabulary(linkFields, r.renames)
	declared := len(r.switches)
	r.links = make([]linkRecord, 0, len(node.Items))
	for i := 0; i < len(node.Items) && len(r.switches) <= MaxSwitches; i++ {
		item := &node.Items[i]
		if isBlank(item) {
			continue
		}
		found := keys.read(item)
		from, to := r.linkEnd(item, found, fieldFrom), r.linkEnd(item, found, fieldTo)
		if from == "" || to == "" {
			r.unreadable[fieldLinks] = true
			continue
		}
		r.links = append(r.links, linkRecord{from: from, to: to, distance: found[fieldDistance], at: item.At})
	}
	r.checkCase(declared)
}

// linkEnd returns the switch at one end of a link, and adds it if it is new.
func (r *records) linkEnd(link *document.Node, found values, f field) string {
	end := found[f]
	switch {
	case end == nil:
		r.skip(link, "a link must be a map with from and to, such as {from: gw, to: dist-1, distance: 10}; field_names can map other names.")
		return ""
	case end.Kind != document.Scalar:
		r.skip(end, "a link's %s must be the name of a switch, but this is %s.", f, end.Describe())
		return ""
	}
	name := document.Name(end.Text)
	if _, ok := r.index[name]; !ok {
		record := switchRecord{name: name, at: end.At}
		if r.switchesUnread {
			record.fields[fieldUpgradeCost] = doubtful
		}
		r.add(record)
	}
	return name
}

// checkCase refuses a switch that only links name, if another differs from it only
// by case. It is almost surely a slip, and would become a switch of its own.
func (r *records) checkCase(declared int) {
	if declared == len(r.switches) || len(r.switches) > MaxSwitches || r.switchesUnread {
		return
	}
	byLower := make(map[string]string, len(r.switches))
	for i := range r.switches {
		s := &r.switches[i]
		lower := strings.ToLower(s.name)
		if other, ok := byLower[lower]; !ok {
			byLower[lower] = s.name
		} else if i >= declared {
			r.unreadable[fieldLinks], s.fields[fieldUpgradeCost] = true, doubtful
			r.report.Errorf(s.at, "a link names %s, which differs from another switch only by case. Did you mean %s? If there are two, list both under switches.", document.Quote(s.name), document.Quote(other))
		}
	}
}

// checkNoParents refuses a topology that has parents as well as links.
func (l *loader) checkNoParents(r *records) {
	for i := range r.switches {
		s := &r.switches[i]
		for _, f := range [...]field{fieldParent, fieldDistance} {
			if value := s.fields[f]; value.Is(document.Scalar) {
				l.unreadable[fieldLinks] = true
				l.report.Errorf(value.At, "%s, but the topology has links. Use either parents and children, or links.", switchNamed(s.name).has(f, value))
				break
			}
		}
	}
	if parent := l.defaults[fieldParent]; parent.Is(document.Scalar) {
		l.report.Errorf(parent.At, "defaults has a parent, but the topology has links. Use either parents and children, or links.")
	}
}

// resolveLinks reads the links' distances.
func (l *loader) resolveLinks(r *records) []link {
	if len(r.links) > 0 {
		l.checkNoParents(r)
	}
	links := make([]link, len(r.links))
	for i, record := range r.links {
		of := subject{name: record.from, other: record.to}
		links[i] = link{from: int32(r.index[record.from]), to: int32(r.index[record.to]), distance: l.template.Distance, at: record.at}
		l.readNumber(record.distance, of, fieldDistance, &r.notation, &links[i].distance)
		if record.distance == nil && l.defaults[fieldDistance] == nil {
			l.reportMissing(record.at, of, fieldDistance)
		}
	}
	return links
}
