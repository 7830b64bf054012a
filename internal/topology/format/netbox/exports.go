package netbox

import (
	"cmp"
	"strings"

	"terraform-provider-coreplan/internal/document"
)

// NetBox's export shows the devices at one end of a cable with commas between them, and each as
// "name (asset tag)" if it has a tag. A name may hold commas and brackets too, so the listed devices decide.

// listing is the listed devices, by the text that could stand for each in a table.
type listing struct {
	byName   map[string]bool
	byTag    map[string]*device // by "name (tag)"
	untagged map[string]bool    // the names of those whose tag is not given
}

// matchToDevices rewrites the ends that came from tables, to one for each device under its own name.
func matchToDevices(cables []cable, devices []device) {
	l := listing{byName: make(map[string]bool, len(devices)), byTag: map[string]*device{}, untagged: map[string]bool{}}
	for i := range devices {
		d := &devices[i]
		l.byName[d.name] = true
		if d.tag == "" {
			l.untagged[d.name] = true
		} else {
			l.byTag[d.name+" ("+d.tag+")"] = d
		}
	}
	for i := range cables {
		for side, ends := range cables[i].ends {
			cables[i].ends[side] = l.apart(ends)
		}
	}
	l.dropTags(cables)
}

// apart splits the devices that a table has joined with commas, unless that is one device's name.
func (l listing) apart(ends []end) []end {
	if len(ends) != 1 || ends[0].connector != 0 || !strings.Contains(ends[0].name, ",") {
		return ends
	}
	whole := ends[0]
	if l.byName[whole.name] || l.byTag[whole.name] != nil || l.byName[withoutTag(whole.name)] {
		return ends
	}
	if strings.Contains(whole.site, ",") {
		whole.site = ""
	}
	var several []end
	for name := range strings.SplitSeq(whole.name, ",") {
		one := whole
		one.name = document.Name(name)
		several = append(several, one)
	}
	return several
}

// dropTags takes the tag off where a listed device has that name and that tag. Where its tag is not given,
// as in a sheet of prices, the cables must know the name in only that one form at its site.
func (l listing) dropTags(cables []cable) {
	type siteAndName struct{ site, name string }
	const several = "" // no device is shown so
	forms := map[siteAndName]string{}
	for e := range endsOf(cables) {
		key := siteAndName{e.site, withoutTag(e.name)}
		if form, seen := forms[key]; seen && form != e.name {
			forms[key] = several
		} else {
			forms[key] = e.name
		}
	}
	for e := range endsOf(cables) {
		if e.connector != 0 || l.byName[e.name] {
			continue
		}
		name := withoutTag(e.name)
		if d := l.byTag[e.name]; d != nil {
			e.tagged = e.name
			e.name = d.name
			e.site = cmp.Or(d.site, e.site)
		} else if l.untagged[name] && forms[siteAndName{e.site, name}] != several {
			e.tagged = e.name
			e.name = name
		}
	}
}

func withoutTag(shown string) string {
	if i := strings.LastIndex(shown, " ("); i > 0 && strings.HasSuffix(shown, ")") {
		return shown[:i]
	}
	return shown
}
