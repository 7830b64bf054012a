package netbox

import (
	"regexp"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
)

// deviceKeys are the columns of a table of devices that need no warning.
var deviceKeys = []string{
	"id", "site", "location", "location__name", "status", "role", "tenant", "rack", "position", "face", "manufacturer", "type", "device_type",
	"platform", "serial", "asset_tag", "ip address", "region", "description", "comments", "tags",
}

// reference is what a file says of which device it means. All but the name may be empty.
type reference struct {
	name, site, id string
	at             document.Place
}

func referenceTo(device, name *document.Node) reference {
	ref := reference{name: name.Word(), site: first(device, "site", "location__name", "location").Word()}
	if name != nil {
		ref.at = name.At
	}
	if device.Get("url") != nil || device.Get("display") != nil { // the id is the API's
		ref.id = device.Get("id").Word()
	}
	return ref
}

// stackMember is the display of a stack's member that has no name. An id or an asset tag may follow it.
var stackMember = regexp.MustCompile(`^(.+:\d+) \(.*\)$`)

// nameOf is the name of a device in a reply, or else what NetBox shows in place of one, or nil.
func nameOf(device *document.Node) *document.Node {
	if name := device.Get("name"); name.IsSet() {
		return name
	}
	display := device.Get("display")
	if !display.IsSet() {
		return nil
	}
	return &document.Node{Kind: document.Scalar, Text: stackMember.ReplaceAllString(display.Word(), "$1"), At: display.At}
}

// mayHoldDevices is false of a reply whose records have no name and no device type.
func mayHoldDevices(items *document.Node, naming *spelling.Naming) bool {
	return slices.ContainsFunc(items.Items, func(item document.Node) bool {
		return spelling.Find(&item, naming.Key(field.Name)) != nil || item.Get("name") != nil || item.Get("device_type") != nil
	})
}

type device struct {
	reference
	tag     string
	unnamed bool // it goes by its display
	state   record.State
	entries record.Fields
	match   record.Match
}

var states = map[string]record.State{"offline": record.Offline, "failed": record.Offline, "decommissioning": record.Retiring}

func (r *reader) readDevices(list List, naming spelling.Naming, items []*document.Node) {
	r.b.NoteColumns(field.Switches, list.Columns)
	values := r.guest(naming, record.OwnValues()...)
	for _, item := range items {
		found := values.Read(item, r.report)
		name := found[field.Name]
		unnamed := name == nil
		if unnamed && list.Columns == nil && !item.Get("name").IsSet() {
			name = nameOf(item)
		}
		d := device{
			reference: referenceTo(item, name),
			unnamed:   unnamed,
			tag:       first(item, "asset_tag").Word(),
			state:     states[strings.ToLower(first(item, "status", "status__name").Word())],
			entries:   record.FieldsOf(&found),
			match:     r.b.Try(item),
		}
		if d.name != "" { // one without a name matters only if a cable ends there, which is reported
			r.devices = append(r.devices, d)
		}
	}
	if list.Columns == nil { // a reply's other fields are NetBox's own
		values.Usage.Foreign = nil
	}
	r.b.Note(values.Usage)
}
