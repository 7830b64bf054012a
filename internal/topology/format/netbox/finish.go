package netbox

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
)

// link is a cable between two devices that have their full names.
type link struct {
	from, to string
	cable    *cable
}

// cabled is what the cables show of a device.
type cabled struct {
	at       document.Place
	linked   bool
	isSwitch bool // some link ends at another port than a front or a rear one
}

// finish names the devices, and adds them and the cables that are links.
func (r *reader) finish() {
	names := newDirectory(r.devices, r.cables)
	links, seen := r.links(names)
	r.b.Expect(len(seen)+len(r.devices), len(links))

	listed := map[string]bool{}
	for _, d := range r.devices {
		name := names.nameOf(d.reference, r.b)
		listed[name] = true
		r.b.AddSwitch(record.Switch{Name: name, At: d.at, Fields: seen[name].fieldsOver(d.entries), Optional: len(r.cables) > 0, Match: d.match})
	}
	for _, name := range slices.Sorted(maps.Keys(seen)) {
		if !listed[name] {
			r.b.AddEnd(record.Switch{Name: name, At: seen[name].at, Fields: seen[name].fieldsOver(nil), Optional: true})
		}
	}
	for _, k := range links {
		r.b.AddLink(record.Link{From: r.b.End(k.from, k.cable.at), To: r.b.End(k.to, k.cable.at), At: k.cable.at, Distance: record.ValueOf(field.Distance, k.cable.length)})
	}
	r.b.Note(spelling.Usage{Used: r.values.Usage.Used})
	r.b.Note(spelling.Usage{Used: r.lengths.Usage.Used})
}

// links returns the cables that are links, and what all cables show of each device. It warns of the rest.
func (r *reader) links(names *directory) (links []link, seen map[string]cabled) {
	seen = map[string]cabled{}
	var counts [len(reasons)]int
	var firstAt document.Place
	for i := range r.cables {
		c, before := &r.cables[i], len(links)
		why := c.whyLeftOut()
		for side := range c.ends {
			for j := range c.ends[side] {
				if e := &c.ends[side][j]; e.name != "" {
					e.name = names.nameOf(e.reference, r.b)
					seen[e.name] = cmp.Or(seen[e.name], cabled{at: e.at})
				}
			}
		}
		if pairs := len(c.ends[0]) * len(c.ends[1]); pairs > mostPairs {
			r.b.Skip(&document.Node{At: c.at}, "this cable joins %s pairs of ports, and the limit is %d. Split it into several.", document.Count(pairs), mostPairs)
		} else if why == isLink {
			if links = appendLinks(links, c, seen); len(links) == before {
				why = withinDevice
			}
		}
		if counts[why]++; why != isLink {
			firstAt = cmp.Or(firstAt, c.at)
		}
	}
	var parts []string
	for why, count := range counts {
		if why != int(isLink) && count > 0 {
			parts = append(parts, document.Count(count)+" "+reasons[why])
		}
	}
	if len(parts) > 0 {
		r.b.LeaveOut(firstAt, fmt.Sprintf("%s (%s)", document.Plural(len(r.cables)-counts[isLink], "cable"), strings.Join(parts, ", ")))
	}
	return links, seen
}

// mostPairs is far more than any breakout cable has, and keeps the links in proportion to the file.
const mostPairs = 1024

func appendLinks(links []link, c *cable, seen map[string]cabled) []link {
	for _, a := range c.ends[0] {
		for _, b := range c.ends[1] {
			if a.name == b.name {
				continue
			}
			links = append(links, link{a.name, b.name, c})
			for _, e := range [...]*end{&a, &b} {
				seen[e.name] = cabled{seen[e.name].at, true, seen[e.name].isSwitch || !e.passesThrough()}
			}
		}
	}
	return links
}

// fieldsOver makes a patch panel a passive point that cannot be upgraded, unless its own fields say otherwise.
func (c cabled) fieldsOver(own record.Fields) record.Fields {
	if !c.linked || c.isSwitch {
		return own
	}
	for _, v := range [...]record.Value{{Field: field.Weight, Text: "0"}, {Field: field.Upgradable, Text: "false"}} {
		if v.Kind, v.At = document.Scalar, c.at; own.Get(v.Field) == nil {
			own = append(own, v)
		}
	}
	return own
}
