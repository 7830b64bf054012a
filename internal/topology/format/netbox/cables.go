package netbox

import (
	"cmp"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
)

// cable joins each device at one end to each at the other.
type cable struct {
	at     document.Place
	ends   [2][]end
	kind   string // in lower case, as the status is
	status string
	length *document.Node
}

// end is a port of a device.
type end struct {
	reference
	port   string // its kind in lower case, such as dcim.frontport; may be empty
	joined bool   // the name may be several, with commas between
}

var sides = [2]string{"a", "b"}

// The columns that tell of one end, with ? for its side. The last of each is Nautobot's.
var (
	deviceColumns = []string{"side_?_device", "device ?", "side ?", "termination_?_device", "termination_?_parent", "termination_?_device__name"}
	siteColumns   = []string{"side_?_site", "site ?", "termination_?_device__location__name"}
	portColumns   = []string{"side_?_type", "termination_?_type"}
	otherColumns  = []string{"termination ?", "termination_?_id", "side_?_name"}
)

func columnFor(columns []string, side string, patterns ...string) string {
	for _, pattern := range patterns {
		if column := columnOf(columns, strings.Replace(pattern, "?", side, 1)); column != "" {
			return column
		}
	}
	return ""
}

// IsCableHeader reports whether a table tells of both ends of a cable, in any way.
func IsCableHeader(columns []string) bool {
	all := slices.Concat(deviceColumns, portColumns, otherColumns)
	return columnFor(columns, "a", all...) != "" && columnFor(columns, "b", all...) != ""
}

func isCable(item *document.Node) bool {
	return item.Get("a_terminations") != nil || item.Get("termination_a") != nil || item.Get("termination_a_id") != nil
}

func (r *reader) readCables(list List, items []*document.Node) {
	endsOf, kindKey, statusKey := r.endsInReply, "type", "status"
	if list.Columns != nil {
		if endsOf = r.endsInTable(list); endsOf == nil {
			return
		}
		kindKey, statusKey = columnOf(list.Columns, "type"), columnOf(list.Columns, "status", "status__name")
	}
	for _, item := range items {
		length := r.lengths.Read(item, r.report)[field.Distance]
		if r.b.KeepsLink(item) {
			r.cables = append(r.cables, cable{
				at: item.At, ends: [2][]end{endsOf(item, 0), endsOf(item, 1)}, length: length,
				kind: strings.ToLower(item.Get(kindKey).Word()), status: strings.ToLower(item.Get(statusKey).Word()),
			})
		}
	}
}

// endsInTable returns the way to read a row's ends, or nil if the table does not name their devices.
func (r *reader) endsInTable(list List) func(row *document.Node, side int) []end {
	var devices, sites, ports [2]string
	for i, side := range sides {
		devices[i], sites[i], ports[i] = columnFor(list.Columns, side, deviceColumns...), columnFor(list.Columns, side, siteColumns...), columnFor(list.Columns, side, portColumns...)
	}
	if devices[0] == "" || devices[1] == "" {
		r.b.Skip(list.Tree, "this table of cables does not name the devices at their ends. Export it with the columns Device A and Device B; "+
			"from Nautobot, add termination_a_device and termination_b_device, or save the API's reply with depth=2.")
		return nil
	}
	if ports[0] == "" || ports[1] == "" {
		r.report.Warnf(list.Tree.At, "this table does not say what kind of port each cable ends at, so console cables and patch panels cannot be told apart from links and switches. "+
			"Leave them out with %s and %s, or save the API's reply instead.", field.LinkFilter.Named(), field.SwitchFilter.Named())
	}
	return func(row *document.Node, side int) []end {
		device := cmp.Or(row.Get(devices[side]), &document.Node{At: row.At})
		return []end{{reference{name: device.Word(), site: row.Get(sites[side]).Word(), at: device.At}, strings.ToLower(row.Get(ports[side]).Word()), true}}
	}
}

func (r *reader) endsInReply(item *document.Node, side int) (ends []end) {
	if several := item.Get(sides[side] + "_terminations"); several.Is(document.List) {
		for i := range several.Items {
			ends = append(ends, r.endInReply(item, several.Items[i].Get("object"), several.Items[i].Get("object_type")))
		}
		return ends
	}
	key := "termination_" + sides[side]
	if port := item.Get(key); port.IsSet() || item.Get(key+"_id").IsSet() {
		ends = append(ends, r.endInReply(item, port, cmp.Or(item.Get(key+"_type"), port.Get("object_type"))))
	}
	return ends
}

func (r *reader) endInReply(item, port, kind *document.Node) end {
	device := port.Get("device")
	e := end{reference: referenceTo(device, device.Get("name")), port: strings.ToLower(kind.Word())}
	if e.at = cmp.Or(device, item).At; e.name == "" && !strings.Contains(e.port, "circuit") && !strings.Contains(e.port, "power") && !strings.Contains(e.port, "console") {
		r.b.Skip(cmp.Or(device, item), "this end of a cable has only an id, and no device with a name. Name the device; or save the whole reply, from Nautobot with depth=2.")
	}
	return e
}

// reason is why a cable is no link.
type reason uint8

const (
	isLink reason = iota
	console
	power
	decommissioning
	circuit
	loose
	withinDevice
)

var reasons = [...]string{
	console: "for consoles", power: "for power", decommissioning: "being decommissioned",
	circuit: "to circuits", loose: "with no device at one end", withinDevice: "within one device",
}

// whyLeftOut gives every reason but the last, which takes the devices' full names.
func (c *cable) whyLeftOut() reason {
	all := slices.Concat(c.ends[0], c.ends[1])
	endsAt := func(kind string) bool {
		return slices.ContainsFunc(all, func(e end) bool { return strings.Contains(e.port, kind) })
	}
	switch {
	case endsAt("console"):
		return console
	case endsAt("power") || c.kind == "power":
		return power
	case strings.HasPrefix(c.status, "decommission"):
		return decommissioning
	case endsAt("circuit"):
		return circuit
	case len(c.ends[0]) == 0 || len(c.ends[1]) == 0 || slices.ContainsFunc(all, func(e end) bool { return e.name == "" }):
		return loose
	}
	return isLink
}

func (e *end) passesThrough() bool {
	kind := strings.ReplaceAll(e.port, " ", "")
	return strings.HasSuffix(kind, "frontport") || strings.HasSuffix(kind, "rearport")
}
