package failure

import (
	"slices"

	"terraform-provider-coreplan/internal/graph"
)

// Detour says whether the ducts leave a switch another way, round the links that cut it off.
type Detour uint8

// The detours.
const (
	NoDetour    Detour = iota // round none of them
	PartDetour                // round some
	WholeDetour               // round each
)

// Cut is a switch that the loss of one link cuts off.
type Cut struct {
	Switch int32
	Link   Part // one such link, and one with a way round it if there is any
	Detour Detour
}

// Cuts picks the switches that one link cuts off, in the order given.
//
// A way round a link is one to any gateway. For a gateway, and in a network that has none, it is one to the link's other end.
func (d *Ducts) Cuts(exposures []Exposure) (cuts []Cut) {
	toGateways := d.bridgesTo(d.gateways)
	toEnds := d.bridgesTo(nil)
	roots := d.forest.Roots(d.order)
	for _, e := range exposures {
		links := toEnds
		way := e.Fatal
		root := roots[e.Switch]
		_, hasGateway := slices.BinarySearch(d.gateways, root)
		if hasGateway && root != e.Switch {
			links = toGateways
			way = d.wayUp(e.Switch)
		}
		if cut, ok := d.cutOf(e, links, way); ok {
			cuts = append(cuts, cut)
		}
	}
	return cuts
}

// cutOf takes one way from a switch to its gateway. The bridges on it are the links that the switch has no way round.
func (d *Ducts) cutOf(e Exposure, links linkPlaces, way Parts) (Cut, bool) {
	bridge, hasBridge := e.Fatal.and(way).firstOf(links.bridges)
	other, hasOther := e.Fatal.firstOf(links.others)
	if !hasOther {
		other, hasOther = e.Fatal.without(way).firstOf(links.bridges)
	}
	switch {
	case hasOther && hasBridge:
		return Cut{e.Switch, d.parts[other], PartDetour}, true
	case hasOther:
		return Cut{e.Switch, d.parts[other], WholeDetour}, true
	}
	return Cut{e.Switch, d.parts[bridge], NoDetour}, hasBridge
}

// linkPlaces sorts the places of all links by whether their loss parts some switch from all of some gateways.
type linkPlaces struct{ bridges, others []int32 }

// bridgesTo takes any one switch for the gateway of a part of the network that has none.
func (d *Ducts) bridgesTo(gateways []int32) (sorted linkPlaces) {
	roots := slices.Clone(gateways)
	reached := graph.NewForest(d.graph.Len())
	reached.Grow(d.graph, gateways...)
	for _, v := range reached.GrowAll(d.graph) {
		if reached[v] == graph.Root {
			roots = append(roots, v)
		}
	}
	chokepoints := graph.NewChokepoints(d.graph, roots)
	for place, part := range d.parts {
		switch {
		case part.Kind() == Site:
		case chokepoints.IsBetween(part.From, part.From, part.To), chokepoints.IsBetween(part.To, part.From, part.To):
			sorted.bridges = append(sorted.bridges, int32(place))
		default:
			sorted.others = append(sorted.others, int32(place))
		}
	}
	return sorted
}
