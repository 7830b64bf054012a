package clab

import (
	"cmp"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
	"terraform-provider-coreplan/internal/warning"
)

// outside are the ends of a link that are not nodes.
var outside = []string{"host", "macvlan", "mgmt-net"}

// linkKeys are the keys that containerlab has in a link.
var linkKeys = []string{"endpoints", "type", "mtu", "ipv4", "ipv6", "vars", "labels"}

// link is a link between two different nodes.
type link struct {
	from, to string
	at       document.Place
	distance *document.Node
	duct     record.Fields
}

func (r *reader) links(section *document.Node, nodes *nodes, b *record.Builder) (links []link) {
	if !section.IsSet() || !b.IsLinkList(section) {
		return nil
	}
	var passedOver []spelling.Key
	for i := range section.Items {
		item := &section.Items[i]
		ends := r.get(item, "endpoints")
		if ends == nil && r.get(item, "endpoint") != nil { // its other end is outside the lab
			continue
		}
		if !ends.Is(document.List) || len(ends.Items) != 2 {
			r.report.Errorf(item.At, `a link needs two endpoints, such as endpoints: ["leaf1:e1-1", "spine1:e1-1"].`)
			continue
		}
		from := r.endpoint(&ends.Items[0], nodes, b)
		to := r.endpoint(&ends.Items[1], nodes, b)
		if from == "" || to == "" || from == to {
			continue
		}
		if b.KeepsLink(item) {
			found := r.valuesOf(item)
			links = append(links, link{from, to, item.At, found[field.Distance], record.DuctOf(&found)})
			passedOver = r.appendOwnKeys(passedOver, item)
		}
	}
	passedOver = slices.Concat(r.linkVars.Usage.Foreign, r.linkLabels.Usage.Foreign, passedOver)
	if len(passedOver) > 0 && !slices.ContainsFunc(links, func(k link) bool { return k.distance != nil }) {
		r.report.Warnf(warning.UnmappedDistance, passedOver[0].At, "no link has a distance of its own, and these fields of links are passed over: %s. If one is the distance, put it in the link's vars and map it as in %s.",
			spelling.QuoteKeys(passedOver), field.FieldNames.WithEntry(field.Distance, `"length"`))
	}
	return links
}

// appendOwnKeys adds the keys of a link that neither containerlab nor coreplan knows.
func (r *reader) appendOwnKeys(keys []spelling.Key, item *document.Node) []spelling.Key {
	for entry := range item.Entries() {
		if _, ours := r.labels.Known(entry.Key); !ours && !slices.Contains(linkKeys, entry.Key) {
			keys = append(keys, spelling.Key{Text: entry.Key, At: entry.KeyAt})
		}
	}
	return keys
}

// valuesOf takes each value from a link's vars, or else its labels.
func (r *reader) valuesOf(item *document.Node) spelling.Entries {
	fields := record.LinkValues()
	r.warnOfMisplaced(item, "on the link itself")
	r.warnOfMisplaced(item.Get("vars"), "in a link's vars", fields...)
	r.warnOfMisplaced(item.Get("labels"), "in a link's labels", fields...)

	var slips document.Report
	found := r.fieldsIn(item, "vars", r.linkVars)
	labels := r.linkLabels.Read(item.Get("labels"), &slips)
	r.report.Soften(warning.MisspeltField, slips)
	for _, f := range fields {
		inVars, inLabels := found[f], labels[f]
		if inLabels == spelling.Doubtful {
			continue
		}
		both := misplacement{f, "both"}
		differ := inVars != nil && inLabels != nil && inVars.Text != inLabels.Text
		if differ && !r.warned[both] {
			r.warned[both] = true
			r.report.Warnf(warning.RepeatedField, inLabels.At, "this link has another %s in its vars, and that one counts. Remove one of the two.", f)
		}
		found[f] = cmp.Or(inVars, inLabels)
	}
	return found
}

// endpoint is the name of the node at a brief or an extended endpoint, or empty if there is none.
func (r *reader) endpoint(end *document.Node, nodes *nodes, b *record.Builder) string {
	name, _, _ := strings.Cut(end.Text, ":")
	name = document.Name(name)
	if end.Kind == document.Map {
		name = r.textOf(end, "node")
		r.warnOfMisplaced(end, "on an endpoint")
		r.warnOfMisplaced(end.Get("vars"), "in an endpoint's vars")
	} else if slices.Contains(outside, name) { // even if a node has that name
		return ""
	}
	if nodes.byName[name] != nil {
		return name
	}
	if !slices.Contains(outside, name) {
		b.DoubtLinks()
		spelling.ReportUndefined(end.At, "a link ends at node "+document.Quote(name), name, slices.Values(nodes.names), r.report)
	}
	return ""
}
