package built

import (
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/topology"
)

// location is how a built cable runs today.
type location struct {
	route  topology.Route
	length decimal.Decimal
	gap    graph.Link // the step at which its route is broken, if it is
}

func (l location) isWhole() bool { return l.gap == graph.Link{} }

// walk takes a cable that has a way. Only its built distance tells a split link from a detour, so without one it keeps to links.
func (w *walker) walk(c *cable) location {
	s := w.stretchOf(c.Distance)
	linked := w.follow(c, s, w.linksOf)
	if s.laid == decimal.Infinite() || linked.isWhole() && linked.length == s.laid {
		return linked
	}
	split := w.follow(c, s, func(at search) []step { return w.waysOf(at, s.most) })
	if linked.isWhole() && (!split.isWhole() || !s.prefers(split.length, linked.length)) {
		return linked
	}
	return split
}

func (w *walker) linksOf(s search) []step { return w.linksBetween(s.ends) }

// follow takes one of the ways of each step. A step passes over the points that have left the network.
func (w *walker) follow(c *cable, s stretch, waysOf func(search) []step) location {
	ways := make([][]step, 0, len(c.way))
	var split graph.Link // the last step that is not one link between the same switches, if any
	at := c.Switch
	for i, next := range c.way[1:] {
		if next == topology.None {
			continue
		}
		ends := graph.Link{From: at, To: next}
		if c.way[i] == topology.None {
			split = ends
		}
		own := waysOf(search{ends, c.way[i] == topology.None || w.linksBetween(ends) == nil})
		if len(own) == 0 {
			return location{gap: ends}
		}
		ways = append(ways, own)
		at = next
	}
	route := topology.Route{Switches: append(make([]int32, 0, len(c.way)), c.Switch), Links: make([]int32, 0, len(c.way))}
	for i, pick := range choose(ways, s, w.firstOpen) {
		from := route.Switches[len(route.Links)]
		for _, link := range ways[i][pick].links {
			w.extend(&route, link)
		}
		if len(ways[i][pick].links) > 1 {
			split = graph.Link{From: from, To: route.Switches[len(route.Links)]}
		}
	}
	today := location{route: route}
	for _, link := range route.Links {
		today.length = today.length.Add(w.lengths[link])
	}
	if split == (graph.Link{}) {
		return today
	}
	if _, doublesBack := repeated(route.Switches); doublesBack || !s.allows(today.length) {
		return location{gap: split}
	}
	return today
}

// extend adds a link to a route. In a drawing, a point that moves along its line may pass another, so a link there and back is no part of it.
func (w *walker) extend(route *topology.Route, link int32) {
	last := len(route.Links)
	if last > 0 && route.Links[last-1] == link && !w.rounding.IsZero() {
		route.Links = route.Links[:last-1]
		route.Switches = route.Switches[:last]
		return
	}
	route.Links = append(route.Links, link)
	route.Switches = append(route.Switches, w.network.Links[link].Opposite(route.Switches[last]))
}

// firstOpen is the way that a new cable would take at no price, or else the shortest.
func (w *walker) firstOpen(ways []step) int {
	isOpen := func(way step) bool {
		k := &w.network.Links[way.links[0]]
		return len(way.links) == 1 && !k.IsPriced() && !w.network.Avoids(*k)
	}
	return max(0, slices.IndexFunc(ways, isOpen))
}
