package built

import (
	"fmt"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/topology"
)

// A survey that adds a manhole splits a link in two, and moves no cable. So a step of a built route whose
// link is gone may run through passive points. So may a step across a passive point that has left
// the network. Only the built distance tells that from a detour.

// walker follows built routes over some of today's links. A saved route names no links, so of parallel ones it takes the shortest.
type walker struct {
	network *topology.Network
	graph   graph.Graph         // simple
	lengths []decimal.Decimal   // by link
	splits  map[graph.Link]step // those that have been found

	forest  graph.Forest // all unreached between searches
	uplinks []int32      // beside it

	maySplit func(v int32) bool // whether a switch may lie within a built step
}

// location is how a built cable runs today.
type location struct {
	route  topology.Route
	length decimal.Decimal
	broken string // why it has no route; or empty
}

// step is the way from one switch of a built route to the next.
type step struct {
	links  []int32
	length decimal.Decimal
}

// newWalker takes the first so many of the links.
func newWalker(n *topology.Network, links []topology.Link) *walker {
	w := &walker{
		network:  n,
		lengths:  make([]decimal.Decimal, len(links)),
		splits:   map[graph.Link]step{},
		forest:   graph.NewForest(len(n.Switches)),
		uplinks:  make([]int32, len(n.Switches)),
		maySplit: func(v int32) bool { return n.Switches[v].IsPassive() },
	}
	for link, k := range links {
		w.lengths[link] = k.Distance
	}
	w.graph = graph.Simple(graph.New(len(n.Switches), topology.Edges(links)), w.lengths, decimal.Decimal.Compare)
	return w
}

// walk takes a cable that has a way.
func (w *walker) walk(c *cable) (today location) {
	route := topology.Route{Switches: append(make([]int32, 0, len(c.way)), c.Switch), Links: make([]int32, 0, len(c.way))}
	at := c.Switch
	var split graph.Link // the last, if any
	for i, next := range c.way[1:] {
		if next == topology.None {
			continue
		}
		ends := graph.Link{From: at, To: next}
		s, found := w.step(ends, c.Distance, c.way[i] == topology.None)
		if !found {
			return w.brokenAt(ends)
		}
		if len(s.links) > 1 {
			split = ends
		}
		for _, link := range s.links {
			at = w.network.Links[link].Opposite(at)
			route.Switches = append(route.Switches, at)
		}
		route.Links = append(route.Links, s.links...)
		today.length = today.length.Add(s.length)
	}
	today.route = route
	if split == (graph.Link{}) {
		return today
	}
	if _, doublesBack := repeated(route.Switches); doublesBack || isOverATenthLonger(today.length, c.Distance) {
		return w.brokenAt(split)
	}
	return today
}

func (w *walker) brokenAt(ends graph.Link) location {
	from := document.Quote(w.network.Switches[ends.From].Name)
	to := document.Quote(w.network.Switches[ends.To].Name)
	return location{broken: fmt.Sprintf("the link from %s to %s, on its route, is gone. "+
		"If the cable is still whole, correct its route and its distance in the built plan.", from, to)}
}

// step takes the distance of the whole cable, as it was laid. A link between the ends of a step across a point may be another way.
func (w *walker) step(ends graph.Link, laid decimal.Decimal, isAcross bool) (s step, found bool) {
	link := w.graph.Between(ends.From, ends.To)
	if link != graph.Unreached && (!isAcross || laid == decimal.Infinite()) {
		return step{links: []int32{link}, length: w.lengths[link]}, true
	}
	if laid == decimal.Infinite() {
		return step{}, false
	}
	s, found = w.splits[ends]
	if !found {
		s, found = w.findSplit(ends, laid)
	}
	if found {
		w.splits[ends] = s
	}
	return s, found
}

// findSplit looks no further than a cable of that distance could stretch.
func (w *walker) findSplit(ends graph.Link, laid decimal.Decimal) (s step, found bool) {
	var reached []int32
	graph.Explore(w.forest, w.graph, w.lengths, func(at graph.Arrival[decimal.Decimal]) graph.Turn {
		reached = append(reached, at.Vertex)
		w.uplinks[at.Vertex] = at.Link
		switch {
		case isOverATenthLonger(at.Length, laid):
			return graph.Stop
		case at.Vertex == ends.From:
			found = true
			s.length = at.Length
			return graph.Stop
		case at.Vertex == ends.To || w.maySplit(at.Vertex):
			return graph.GoOn
		}
		return graph.DeadEnd
	}, ends.To)
	for v := ends.From; found && v != ends.To; v = w.forest[v] {
		s.links = append(s.links, w.uplinks[v])
	}
	for _, v := range reached {
		w.forest[v] = graph.Unreached
	}
	return s, found
}

// isOverATenthLonger is exact, since ten times a number has no more places.
func isOverATenthLonger(length, laid decimal.Decimal) bool {
	if length.Compare(laid) <= 0 {
		return false
	}
	tenfold := length.Sub(laid).Mul(decimal.New(10, 0))
	return tenfold.Compare(laid) > 0
}
