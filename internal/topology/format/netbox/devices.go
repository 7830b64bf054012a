package netbox

import (
	"cmp"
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

type device struct {
	reference
	entries record.Fields
	match   record.Match
}

func (r *reader) readDevices(list List, items []*document.Node) {
	known := len(r.values.Usage.Foreign)
	for _, item := range items {
		found := r.values.Read(item, r.report)
		d := device{referenceTo(item, found[field.Name]), record.FieldsOf(&found), r.b.Try(item)}
		if d.name != "" { // one without a name matters only if a cable ends there, which is reported
			r.devices = append(r.devices, d)
		}
	}
	if list.Columns != nil {
		r.b.Note(spelling.Usage{Foreign: r.values.Usage.Foreign[known:]})
	}
}

// directory gives each device the name that it has in the plan.
type directory struct {
	siteOf map[string]string   // by id
	sites  map[string][]string // by name: up to two that it is at
	ids    map[string]string   // by full name
}

func newDirectory(devices []device, cables []cable) *directory {
	d := &directory{siteOf: map[string]string{}, sites: map[string][]string{}, ids: map[string]string{}}
	note := func(ref reference) {
		if ref.id != "" && ref.site != "" {
			d.siteOf[ref.id] = ref.site
		}
		if sites := d.sites[ref.name]; ref.site != "" && len(sites) < 2 && (len(sites) == 0 || !spelling.Same(sites[0], ref.site)) {
			d.sites[ref.name] = append(sites, ref.site)
		}
	}
	listed := make(map[string]bool, len(devices))
	for _, device := range devices {
		note(device.reference)
		listed[device.name] = true
	}
	for i := range cables {
		for side, ends := range cables[i].ends {
			cables[i].ends[side] = apart(ends, listed)
			for _, e := range cables[i].ends[side] {
				note(e.reference)
			}
		}
	}
	return d
}

// apart splits the devices that a table has joined with commas, unless that is one device's name.
func apart(ends []end, listed map[string]bool) []end {
	if len(ends) != 1 || !ends[0].joined || listed[ends[0].name] || !strings.Contains(ends[0].name, ",") {
		return ends
	}
	whole, several := ends[0], []end(nil)
	if strings.Contains(whole.site, ",") {
		whole.site = ""
	}
	for name := range strings.SplitSeq(whole.name, ",") {
		several = append(several, whole)
		several[len(several)-1].name = document.Name(name)
	}
	return several
}

// nameOf is site/name for a device that shares its name.
func (d *directory) nameOf(ref reference, b *record.Builder) string {
	name, site := ref.name, cmp.Or(ref.site, d.siteOf[ref.id])
	shared := len(d.sites[name]) > 1
	if shared && site != "" {
		name = site + "/" + name
	}
	if other := d.ids[name]; shared && site == "" || other != "" && ref.id != "" && other != ref.id {
		b.Skip(&document.Node{At: ref.at}, "several devices are named %s, and this does not say which it means. Add the columns for the site, or a saved reply with the devices; or rename one.", document.Quote(ref.name))
	} else if ref.id != "" {
		d.ids[name] = ref.id
	}
	return name
}
