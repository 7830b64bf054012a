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
	"terraform-provider-coreplan/internal/warning"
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
	r.dropIdleUnnamed()
	matchToDevices(r.cables, r.devices)
	names := newDirectory(r.devices, r.cables)
	links, seen := r.links(names)
	r.b.Expect(len(seen)+len(r.devices), len(links))

	listed := map[string]bool{}
	for _, d := range r.devices {
		name := names.nameOf(d.reference, r.b)
		if d.unnamed && !seen[name].linked {
			continue
		}
		listed[name] = true
		r.b.AddSwitch(record.Switch{
			Name:     name,
			At:       d.at,
			Fields:   seen[name].fieldsOver(d.entries),
			Optional: len(r.cables) > 0,
			State:    d.state,
			Match:    d.match,
		})
	}
	for _, name := range slices.Sorted(maps.Keys(seen)) {
		if !listed[name] {
			r.b.AddEnd(record.Switch{Name: name, At: seen[name].at, Fields: seen[name].fieldsOver(nil), Optional: true})
		}
	}
	for _, k := range links {
		r.b.AddLink(record.Link{
			From: r.b.End(k.from, k.cable.at), To: r.b.End(k.to, k.cable.at), At: k.cable.at,
			Distance: record.ValueOf(field.Distance, k.cable.length), Duct: k.cable.duct, Planned: k.cable.status == "planned",
		})
	}
	r.warnOfUntyped(links)
}

// dropIdleUnnamed forgets the devices with no name at which no cable ends, so that their displays clash with nothing.
func (r *reader) dropIdleUnnamed() {
	type nameAndID struct{ name, id string }
	isEnd := map[nameAndID]bool{}
	for e := range endsOf(r.cables) {
		isEnd[nameAndID{e.name, e.id}] = true
	}
	r.devices = slices.DeleteFunc(r.devices, func(d device) bool {
		return d.unnamed && !isEnd[nameAndID{d.name, d.id}] && !isEnd[nameAndID{d.name, ""}]
	})
}

// links returns the cables that are links, and what all cables show of each device. It warns of the rest.
func (r *reader) links(names *directory) (links []link, seen map[string]cabled) {
	seen = map[string]cabled{}
	for e := range endsOf(r.cables) {
		if e.name != "" {
			e.name = names.nameOf(e.reference, r.b)
			seen[e.name] = cmp.Or(seen[e.name], cabled{at: e.at})
		}
		if e.tagged != "" && e.tagged != e.name {
			r.b.AddAlias(e.tagged, e.name)
		}
	}
	var counts [len(reasons)]int
	var firstAt document.Place
	for i := range r.cables {
		c := &r.cables[i]
		why := c.whyUnfit()
		if why == isLink {
			if !r.checkPairs(c) {
				counts[isLink]++ // it has an error, and needs no warning
				continue
			}
			before := len(links)
			links = appendLinks(links, c, seen)
			r.noteCircuits(c)
			if len(links) == before {
				why = c.whyNoLink()
			}
		}
		counts[why]++
		if why != isLink {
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
		r.b.LeaveOut(warning.CableLeftOut, firstAt, fmt.Sprintf("%s (%s)", document.Plural(len(r.cables)-counts[isLink], "cable"), strings.Join(parts, ", ")))
	}
	return links, seen
}

// mostPairs is far more than any breakout cable has, and keeps the links in proportion to the file.
const mostPairs = 1024

// checkPairs refuses a cable whose ends cannot be paired.
func (r *reader) checkPairs(c *cable) bool {
	pairs := len(c.ends[0]) * len(c.ends[1])
	switch {
	case pairs > mostPairs:
		r.b.Skip(&document.Node{At: c.at}, "this cable joins %s pairs of ports, and the limit is %d. Split it into several.", document.Count(pairs), mostPairs)
	case c.isInDoubt():
		where := "each end"
		remedy := "Save the API's reply, from Nautobot with depth=2"
		if !hasSeveral(c.ends[0]) || !hasSeveral(c.ends[1]) {
			where = "one end"
		}
		if c.hasLostEnd {
			remedy = fmt.Sprintf("Its ends have %d and %d ports, as when a device has been deleted. Connect the missing ones", len(c.ends[0]), len(c.ends[1]))
		}
		r.b.Skip(&document.Node{At: c.at}, "this cable has several devices at %s, and its profile or type does not show here which is joined to which. %s; or list it as one cable for each pair.", where, remedy)
	default:
		return true
	}
	r.b.DoubtLinks()
	return false
}

func appendLinks(links []link, c *cable, seen map[string]cabled) []link {
	for lane := range c.lanes {
		from, to := lane[0].name, lane[1].name
		if from == "" || to == "" || from == to {
			continue
		}
		links = append(links, link{from, to, c})
		for _, e := range lane {
			seen[e.name] = cabled{seen[e.name].at, true, seen[e.name].isSwitch || !e.passesThrough()}
		}
	}
	return links
}

func (r *reader) noteCircuits(c *cable) {
	for lane := range c.lanes {
		for side, e := range lane {
			if device := lane[1-side].name; e.circuit != "" && device != "" {
				r.b.AddCircuitEnd(record.CircuitEnd{Circuit: e.circuit, Switch: device})
			}
		}
	}
}

func (r *reader) warnOfUntyped(links []link) {
	var untyped document.Cases
	for _, k := range links {
		if k.cable.mayBePower() {
			untyped.Add(document.Quote(k.from)+" to "+document.Quote(k.to), k.cable.at)
		}
	}
	if len(untyped.Items) > 0 {
		r.report.Warnf(warning.UntypedCable, untyped.First, "these cables have no type, so they may be for power, but are taken as links: %s. Export them with their Type, or save the API's reply instead.", document.Enumerate(untyped.Items))
	}
}

// fieldsOver makes a patch panel a passive point that cannot be upgraded, unless its own fields say otherwise.
func (c cabled) fieldsOver(own record.Fields) record.Fields {
	if !c.linked || c.isSwitch {
		return own
	}
	return own.OfPassivePoint(c.at)
}
