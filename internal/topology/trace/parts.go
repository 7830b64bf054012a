package trace

import (
	"math"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
)

// partsOf gives the parts that links and parents make.
func partsOf(r *record.Records) graph.Sets {
	parts := graph.NewSets(len(r.Switches))
	for _, k := range r.Links {
		parts.Unite(k.From, k.To)
	}
	for v := range r.Switches {
		if parent := r.ValueOf(v, field.Parent); parent != nil {
			if above, found := r.Find(document.Name(parent.Text)); found {
				parts.Unite(int32(v), above)
			}
		}
	}
	return parts
}

func gatewaysOf(r *record.Records) (gateways []int32) {
	names, _ := record.Names(field.Gateways, r.Settings[field.Gateways], new(document.Report))
	for _, name := range names {
		if v, found := r.Find(document.Name(name.Text)); found {
			gateways = append(gateways, v)
		}
	}
	return gateways
}

// demand is the parts that have to be joined. Those with gateways count as one, and one with only junctions as none.
type demand struct {
	parts  graph.Sets
	needed []bool // by part
	apart  int    // the needed parts, but for one
}

func demandOf(r *record.Records) *demand {
	d := &demand{parts: partsOf(r), needed: make([]bool, len(r.Switches)), apart: -1}
	gateways := gatewaysOf(r)
	for _, v := range gateways {
		d.parts.Unite(gateways[0], v)
	}
	for _, v := range gateways {
		d.need(v)
	}
	for v := range r.Switches {
		if s := &r.Switches[v]; !s.Junction || s.Listed {
			d.need(int32(v))
		}
	}
	return d
}

func (d *demand) need(v int32) {
	if part := d.parts.Find(v); !d.needed[part] {
		d.needed[part] = true
		d.apart++
	}
}

// areJoined reports whether two switches are in one part.
func (d *demand) areJoined(u, v int32) bool { return d.parts.Find(u) == d.parts.Find(v) }

// join reports whether a link between two switches brings two needed parts together.
func (d *demand) join(u, v int32) bool {
	u, v = d.parts.Find(u), d.parts.Find(v)
	helps := u != v && d.needed[u] && d.needed[v]
	d.parts.Unite(u, v)
	d.needed[min(u, v)] = d.needed[u] || d.needed[v]
	return helps
}

// refusesLoops reports whether a loop, or a way between two gateways, is an error.
func refusesLoops(r *record.Records) bool {
	loops := r.Settings[field.Loops]
	return loops == nil || record.Word(field.Loops, loops, field.Loops.Declaration().Words, new(document.Report)) == field.LoopsError
}

// hasRefusedLoop reports whether the links have a loop that is an error.
func hasRefusedLoop(r *record.Records) bool {
	_, loops := loopsOf(r.Links, gatewaysOf(r), len(r.Switches))
	return loops > 0 && refusesLoops(r)
}

// loopsOf counts the loops of links between so many sites, where a way between two gateways is one too. Drawn loops
// are all that can be seen, so two lines in one trench make none. A network's loops are those with no parallel links.
func loopsOf(links []record.Link, gateways []int32, sites int) (drawn, ofNetwork int) {
	parts := graph.NewSets(sites)
	for _, v := range gateways {
		parts.Unite(gateways[0], v)
	}
	metres := make(map[graph.Link]float64, len(links))
	for _, k := range links {
		ends := graph.Link{From: min(k.From, k.To), To: max(k.From, k.To)}
		own := 0.0
		if k.Course != nil {
			own = k.Course.Metres()
		}
		first, isParallel := metres[ends]
		switch {
		case isParallel && math.Abs(own-first) < 1:
		case isParallel || k.From == k.To:
			drawn++
		default:
			metres[ends] = own
			if !parts.Unite(k.From, k.To) {
				drawn++
				ofNetwork++
			}
		}
	}
	return drawn, ofNetwork
}
