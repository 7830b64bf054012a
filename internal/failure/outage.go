package failure

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/graph"
)

// Outage is the loss of one part, switch by switch.
type Outage struct {
	Lost     []int32 // the switches that it cuts off, in the order of their exposures
	Stranded int     // how many of those the ducts leave no way round
}

// OutageOf tries the loss of one part, in time that is linear in the network.
//
// A way round is one to any gateway, and there is none round a link that is some switch's only way to them. A gateway, and a switch
// of a network that has none, has one unless the loss parts the ducts. If that is the loss of a site, it still has one where it stays joined to one of cores.
func (d *Ducts) OutageOf(part Part, exposures []Exposure, cores []int32) Outage {
	rest := d.graphWithout(part)
	toGateway := reachedFrom(rest, d.gateways)
	toCore := reachedFrom(rest, cores)
	splits := d.isSplitBy(part, rest)
	isOnlyWay := part.Kind() == Link && (toGateway[part.From] == graph.Unreached) != (toGateway[part.To] == graph.Unreached)
	isStranded := func(v int32) bool {
		_, isGateway := slices.BinarySearch(d.gateways, v)
		if len(d.gateways) > 0 && !isGateway {
			return isOnlyWay || toGateway[v] == graph.Unreached
		}
		return splits && (part.Kind() == Link || toCore[v] == graph.Unreached)
	}
	var outage Outage
	place := d.placeOf(part)
	for _, e := range exposures {
		if !e.Fatal.has(place) {
			continue
		}
		outage.Lost = append(outage.Lost, e.Switch)
		if isStranded(e.Switch) {
			outage.Stranded++
		}
	}
	return outage
}

// graphWithout leaves out a link, or all the links of a site.
func (d *Ducts) graphWithout(lost Part) graph.Graph {
	var links []graph.Link
	for _, part := range d.parts {
		endsThere := lost.Kind() == Site && (part.From == lost.From || part.To == lost.From)
		if part.Kind() == Link && part != lost && !endsThere {
			links = append(links, graph.Link(part))
		}
	}
	return graph.New(d.graph.Len(), links)
}

// isSplitBy reports whether the switches beside a lost part are apart in what is left.
func (d *Ducts) isSplitBy(lost Part, rest graph.Graph) bool {
	beside := []int32{lost.From, lost.To}
	if lost.Kind() == Site {
		beside = nil
		for _, arc := range d.graph.Arcs(lost.From) {
			beside = append(beside, arc.To)
		}
	}
	reached := reachedFrom(rest, beside[:min(1, len(beside))])
	return slices.ContainsFunc(beside, func(v int32) bool { return reached[v] == graph.Unreached })
}

func reachedFrom(g graph.Graph, roots []int32) graph.Forest {
	forest := graph.NewForest(g.Len())
	forest.Grow(g, roots...)
	return forest
}

// LinksOf lists the links among some parts, sorted, if there are at most so many. If not, it lists one more than that.
func (d *Ducts) LinksOf(parts Parts, most int) (links []Part) {
	for first, end := range parts.spans() {
		for place := first; place < end && len(links) <= most; place++ {
			if part := d.parts[place]; part.Kind() == Link {
				links = append(links, part)
			}
		}
	}
	slices.SortFunc(links, func(a, b Part) int { return cmp.Or(cmp.Compare(a.From, b.From), cmp.Compare(a.To, b.To)) })
	return links
}
