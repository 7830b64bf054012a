package built

import (
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/topology"
)

// A saved plan names switches and no links. What lay between two of them may now be any of several parallel links,
// or the pieces of one that new switches have split, since a survey that adds a manhole moves no cable.

// acquaintance is how well the built plan knows a switch of today.
type acquaintance uint8

const (
	unnamed acquaintance = iota // it may be new
	passed                      // it is on a route, or at the end of a paid link
	served                      // it is a core, or has a cable
)

// mostSplits is how many of the parallel links between two switches can be told apart once all are split.
const mostSplits = 4

// step is a way from one switch of a built route to the next.
type step struct {
	links  []int32
	length decimal.Decimal
}

func byLength(a, b step) int { return a.length.Compare(b.length) }

// walker finds what was built among some of today's links.
type walker struct {
	splitFinder
	network  *topology.Network
	known    []acquaintance  // by switch
	rounding decimal.Decimal // 0 unless the network is drawn

	links     []step           // by link
	parallels map[int32][]step // by the shortest link between two switches that have several: all of them, by length
	splits    map[search]splits
}

// search is for the splits between two switches. If the link that was built is surely gone, the shortest of them may pass old points too.
type search struct {
	ends   graph.Link
	isGone bool
}

// splits are all that are no longer than most, by length.
type splits struct {
	steps []step
	most  decimal.Decimal
}

// newWalker takes the first so many of the links.
func newWalker(n *topology.Network, links []topology.Link, known []acquaintance) *walker {
	w := &walker{network: n, known: known, links: make([]step, len(links)), parallels: map[int32][]step{}, splits: map[search]splits{}}
	w.lengths = make([]decimal.Decimal, len(links))
	ids := make([]int32, len(links))
	for link, k := range links {
		ids[link] = int32(link)
		w.lengths[link] = k.Distance
		w.links[link] = step{ids[link : link+1], k.Distance}
		if k.Kind != topology.Parallel {
			continue
		}
		if w.parallels[k.Beside] == nil {
			w.parallels[k.Beside] = []step{w.links[k.Beside]}
		}
		w.parallels[k.Beside] = append(w.parallels[k.Beside], w.links[link])
	}
	w.graph = graph.Simple(graph.New(len(n.Switches), topology.Edges(links)), w.lengths, decimal.Decimal.Compare)
	if n.IsDrawn() {
		w.rounding = roundingIn(n.Unit)
	}
	return w
}

// roundingIn is how much longer a drawn way may seem once it is split or joined, since each piece is rounded to a whole metre.
func roundingIn(unit measure.Unit) decimal.Decimal {
	const metres = 3
	if unit == 0 {
		return decimal.Decimal{}
	}
	rounding, _ := measure.Convert(decimal.New(metres, 0), measure.Metre, unit) // which is too small to overflow
	return rounding
}

// linksBetween lists the links between two switches, by length. The caller must not change them.
func (w *walker) linksBetween(ends graph.Link) []step {
	link := w.graph.Between(ends.From, ends.To)
	if link == graph.Unreached {
		return nil
	}
	if all, hasSeveral := w.parallels[link]; hasSeveral {
		return all
	}
	return w.links[link : link+1]
}

// splitsOf lists the splits that are no longer than most, by length. They share no switch. The caller must not change them.
func (w *walker) splitsOf(s search, most decimal.Decimal) []step {
	found, isCached := w.splits[s]
	if !isCached || found.most.Compare(most) < 0 {
		found = w.findSplits(s, most.Add(found.most)) // which at least doubles, so that ever longer cables cause few searches
		w.splits[s] = found
	}
	steps := found.steps
	for len(steps) > 0 && steps[len(steps)-1].length.Compare(most) > 0 {
		steps = steps[:len(steps)-1]
	}
	return steps
}

func (w *walker) findSplits(s search, most decimal.Decimal) splits {
	found := splits{most: most}
	isTaken := map[int32]bool{}
	mayPass := func(v int32) bool {
		if s.isGone && found.steps == nil {
			return w.known[v] != served || w.network.Switches[v].IsPassive()
		}
		return w.known[v] == unnamed && !isTaken[v]
	}
	for len(found.steps) < mostSplits {
		split, ok := w.find(s.ends, most, mayPass)
		if !ok {
			break
		}
		found.steps = append(found.steps, split)
		for _, link := range split.links {
			isTaken[w.network.Links[link].From] = true
			isTaken[w.network.Links[link].To] = true
		}
	}
	return found
}

// waysOf lists the links and the splits together, by length. Of equals, a link comes first.
func (w *walker) waysOf(s search, most decimal.Decimal) []step {
	links, splits := w.linksBetween(s.ends), w.splitsOf(s, most)
	if len(splits) == 0 {
		return links
	}
	ways := slices.Concat(links, splits)
	slices.SortStableFunc(ways, byLength)
	return ways
}

// aTenthMore is exact, since a distance has few places.
func aTenthMore(distance decimal.Decimal) decimal.Decimal { return distance.Mul(decimal.New(11, 1)) }

// stretch is the distance that was built, which may not be known, and the longest way that it may have today.
type stretch struct{ laid, most decimal.Decimal }

func (w *walker) stretchOf(laid decimal.Decimal) stretch {
	most := aTenthMore(laid)
	if rounded := laid.Add(w.rounding); rounded.Compare(most) > 0 {
		most = rounded
	}
	return stretch{laid, most}
}

func (s stretch) allows(length decimal.Decimal) bool { return length.Compare(s.most) <= 0 }

// prefers reports whether one length fits better than another. Where neither can, the shorter does.
func (s stretch) prefers(a, b decimal.Decimal) bool {
	if s.laid == decimal.Infinite() || !s.allows(a) || !s.allows(b) {
		return a.Compare(b) < 0
	}
	return a.Minus(s.laid).Size.Compare(b.Minus(s.laid).Size) < 0
}
