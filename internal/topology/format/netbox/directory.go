package netbox

import (
	"cmp"
	"iter"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
)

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
		if ref.site == "" {
			return
		}
		sites := d.sites[ref.name]
		isSecond := len(sites) == 1 && !spelling.Same(sites[0], ref.site)
		if len(sites) == 0 || isSecond {
			d.sites[ref.name] = append(sites, ref.site)
		}
	}
	for _, device := range devices {
		note(device.reference)
	}
	for e := range endsOf(cables) {
		note(e.reference)
	}
	return d
}

func endsOf(cables []cable) iter.Seq[*end] {
	return func(yield func(*end) bool) {
		for i := range cables {
			for _, ends := range cables[i].ends {
				for j := range ends {
					if !yield(&ends[j]) {
						return
					}
				}
			}
		}
	}
}

// nameOf is site/name for a device that shares its name.
func (d *directory) nameOf(ref reference, b *record.Builder) string {
	name := ref.name
	site := cmp.Or(ref.site, d.siteOf[ref.id])
	shared := len(d.sites[name]) > 1
	if shared && site != "" {
		name = site + "/" + name
	}
	other := d.ids[name]
	isTaken := other != "" && ref.id != "" && other != ref.id
	if isTaken || shared && site == "" {
		b.Skip(&document.Node{At: ref.at}, "several devices are named %s, and this does not say which it means. Add the columns for the site, or a saved reply with the devices; or rename one.", document.Quote(ref.name))
	} else if ref.id != "" {
		d.ids[name] = ref.id
	}
	return name
}
