package netbox

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/spelling"
	"terraform-provider-coreplan/internal/warning"
)

// end is a port of a device, or a termination of a circuit.
type end struct {
	reference
	tagged    string // the device as an export shows it, where that has an asset tag
	port      string // its kind in lower case, such as dcim.frontport; may be empty
	circuit   string // the id of the circuit, where that is given
	connector int    // from 1; 0 in a table, which keeps no order
}

const circuitPort = "circuits.circuittermination"

func (e *end) isAt(kind string) bool { return strings.Contains(e.port, kind) }

func (e *end) passesThrough() bool {
	kind := strings.ReplaceAll(e.port, " ", "")
	return strings.HasSuffix(kind, "frontport") || strings.HasSuffix(kind, "rearport")
}

// endsReader gives the ends at one side of a cable.
type endsReader func(item *document.Node, side int) []end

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

// CableFields gives the headings of a cable's devices and its length, any of which may be empty. It is nil unless they are those of cables.
func CableFields(columns []string, naming spelling.Naming) map[field.Field]string {
	if !isCableHeader(columns) {
		return nil
	}
	fields := map[field.Field]string{field.From: columnsOf(columns, sides[0]).device, field.To: columnsOf(columns, sides[1]).device}
	naming = naming.ForColumns(columns).Otherwise(field.Distance, lengthKey)
	lengths := naming.Guest([]field.Field{field.Distance}, new(document.Report))
	for _, column := range columns {
		if f, ok := lengths.Known(column); ok {
			fields[f] = column
		}
	}
	return fields
}

// isCableHeader reports whether a table tells of both ends of a cable, in any way.
func isCableHeader(columns []string) bool {
	all := slices.Concat(deviceColumns, portColumns, otherColumns)
	return columnFor(columns, "a", all...) != "" && columnFor(columns, "b", all...) != ""
}

// isWirelessHeader tells wireless links from cables that have a column for an SSID.
func isWirelessHeader(columns []string) bool {
	return isCableHeader(columns) && hasAny(columns, "ssid") && !hasAny(columns, "length", "type", "termination a", "side_a_type")
}

// sideColumns is a table's own names for the columns of one side. Any may be empty.
type sideColumns struct{ device, site, port, termination string }

func columnsOf(columns []string, side string) sideColumns {
	return sideColumns{
		device: columnFor(columns, side, deviceColumns...), site: columnFor(columns, side, siteColumns...),
		port: columnFor(columns, side, portColumns...), termination: columnFor(columns, side, otherColumns...),
	}
}

// circuitTermination is how NetBox's export shows the end of a circuit.
var circuitTermination = regexp.MustCompile(`^(.+): Termination [AZ]$`)

// endsInTable returns the way to read a row's ends, or nil if the table does not name their devices.
func (r *reader) endsInTable(list List) endsReader {
	columns := [2]sideColumns{columnsOf(list.Columns, sides[0]), columnsOf(list.Columns, sides[1])}
	if columns[0].device == "" || columns[1].device == "" {
		r.b.Skip(list.Tree, "this table of cables does not name the devices at their ends. Export it with the columns Device A and Device B; "+
			"from Nautobot, add termination_a_device and termination_b_device, or save the API's reply with depth=2.")
		return nil
	}
	if columns[0].port == "" || columns[1].port == "" {
		r.report.Warnf(warning.UnknownPortKind, list.Tree.At, "this table does not say what kind of port each cable ends at, so console cables and patch panels cannot be told apart from links and switches. "+
			"Leave them out with %s and %s, or save the API's reply instead.", field.LinkFilter.Named(), field.SwitchFilter.Named())
	}
	return func(row *document.Node, side int) []end {
		c := columns[side]
		device := cmp.Or(row.Get(c.device), &document.Node{At: row.At})
		e := end{reference: reference{
			name: device.Word(),
			site: row.Get(c.site).Word(),
			at:   device.At,
		}, port: strings.ToLower(row.Get(c.port).Word())}
		if e.name != "" {
			return []end{e}
		}
		if match := circuitTermination.FindStringSubmatch(row.Get(c.termination).Word()); match != nil {
			e.port = circuitPort
			e.circuit = match[1]
		}
		return []end{e}
	}
}

func (r *reader) endsInReply(item *document.Node, side int) (ends []end) {
	if several := item.Get(sides[side] + "_terminations"); several.Is(document.List) {
		for i := range several.Items { // NetBox lists them by connector
			ends = append(ends, r.endInReply(item, several.Items[i].Get("object"), several.Items[i].Get("object_type"), i+1))
		}
		return ends
	}
	for port := range item.Get("terminations").Entries() { // Nautobot keys them a1, b1, b2 and so on
		number, isOfSide := strings.CutPrefix(port.Key, sides[side])
		if connector, err := strconv.Atoi(number); isOfSide && err == nil && port.IsSet() {
			ends = append(ends, r.endInReply(item, fuller(item, port), port.Get("object_type"), connector))
		}
	}
	key := "termination_" + sides[side]
	if port := item.Get(key); ends == nil && (port.IsSet() || item.Get(key+"_id").IsSet()) {
		ends = append(ends, r.endInReply(item, port, cmp.Or(item.Get(key+"_type"), port.Get("object_type")), 1))
	}
	return ends
}

// fuller is a port of Nautobot's, or the same port under termination_a or termination_b if that tells more.
func fuller(item, port *document.Node) *document.Node {
	for _, side := range sides {
		same := item.Get("termination_" + side)
		if same.Len() > port.Len() && same.Get("id").Word() == port.Get("id").Word() {
			return same
		}
	}
	return port
}

func (r *reader) endInReply(item, port, kind *document.Node, connector int) end {
	device := deviceOf(port)
	e := end{port: strings.ToLower(kind.Word()), connector: connector}
	needsName := !e.isAt("power") && !e.isAt("console")
	name := device.Get("name")
	if needsName {
		name = nameOf(device)
	}
	e.reference = referenceTo(device, name)
	e.at = cmp.Or(device, item).At
	if e.isAt("circuit") {
		e.circuit = first(port, "circuit.cid", "circuit.display", "circuit.id").Word()
	} else if e.name == "" && needsName {
		r.b.Skip(cmp.Or(device, item), "this end of a cable has only an id, and no device with a name. Name the device; or save the whole reply, from Nautobot with depth=2.")
	}
	return e
}

// deviceOf finds the device of a port, or nil. Before Nautobot 3.2, a port on a module has only that
// module, which sits in a bay of the device or of another module. Where the reply is too shallow to
// follow the bays, the module's display ends in the device's.
func deviceOf(port *document.Node) *document.Node {
	module := port.Get("module")
	if port.Get("device").IsSet() || !module.IsSet() {
		return port.Get("device")
	}
	for bay := module.Get("parent_module_bay"); bay.IsSet(); bay = bay.Get("parent_module").Get("parent_module_bay") {
		if device := bay.Get("parent_device"); nameOf(device) != nil {
			return device
		}
	}
	const within = " installed in "
	display := module.Get("display")
	i := strings.LastIndex(display.Word(), within)
	if i < 0 {
		return nil
	}
	name := document.Node{Kind: document.Scalar, Key: "name", Text: display.Word()[i+len(within):], At: display.At}
	return &document.Node{Kind: document.Map, Items: []document.Node{name}, At: display.At}
}
