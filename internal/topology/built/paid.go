package built

import (
	"cmp"
	"fmt"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/topology"
)

// A trench stays dug when its link leaves the files. So a paid link that is no link today is remembered, and is free if it comes back.

// mark is what a built plan has left in a link.
type mark struct {
	mayHave func(k topology.Link, saved paidLink) bool // tells apart ways that are equally long
	leave   func(k *topology.Link, saved paidLink)
}

// paidMark takes the price off a link.
func paidMark(n *topology.Network) mark {
	return mark{
		mayHave: func(k topology.Link, _ paidLink) bool { return k.IsPriced() && !n.Avoids(k) },
		leave: func(k *topology.Link, _ paidLink) {
			k.MarkPaid()
			n.HasDucts = true
		},
	}
}

// marker finds saved links among those of today.
type marker struct {
	*walker
	mark
}

// markAll returns the links that are none today, and of those, the ones that have gone since the plan was saved.
func (w marker) markAll(paid paidLinks) (departed []topology.DepartedLink, gone document.Cases) {
	n := w.network
	departed = paid.departed
	note := func(k paidLink) {
		ends := n.Names(k.ends[:])
		gone.Add(fmt.Sprintf("%s to %s", document.Quote(ends[0]), document.Quote(ends[1])), k.at)
	}
	remember := func(k paidLink) {
		ends := n.Names(k.ends[:])
		departed = append(departed, topology.DepartedLink{From: ends[0], To: ends[1], Distance: k.distance})
	}
	for _, k := range paid.links {
		if !w.markWay(w.wayOf(k), k) {
			note(k)
			remember(k)
		}
	}
	for i := range paid.forks {
		isJoined := w.markFork(&paid.forks[i], note)
		departed = append(departed, paid.forks[i].leftOver(isJoined)...)
	}
	for _, k := range paid.returned {
		way := w.wayOf(k)
		isTheSame := w.paidStretch(k.distance).allows(way.length) && w.paidStretch(way.length).allows(k.distance) // and not a new trench between the same ends
		if !isTheSame || !w.markWay(way, k) {
			remember(k)
		}
	}
	return inOrder(departed), gone
}

// inOrder has each link once, from the end that sorts first. One without a distance could not be told from a new one.
func inOrder(links []topology.DepartedLink) []topology.DepartedLink {
	links = slices.DeleteFunc(links, func(k topology.DepartedLink) bool { return k.Distance == decimal.Infinite() })
	for i, k := range links {
		links[i].From = min(k.From, k.To)
		links[i].To = max(k.From, k.To)
	}
	slices.SortFunc(links, func(a, b topology.DepartedLink) int {
		return cmp.Or(cmp.Compare(a.From, b.From), cmp.Compare(a.To, b.To), a.Distance.Compare(b.Distance))
	})
	return slices.Compact(links)
}

// markFork returns the stops that links of today join across a fork. It notes the links to any other.
func (w marker) markFork(f *fork, note func(paidLink)) map[int32]bool {
	isJoined := map[int32]bool{}
	marks := func(k paidLink) bool {
		if !w.markWay(w.wayOf(k), k) {
			return false
		}
		isJoined[k.ends[0]] = true
		isJoined[k.ends[1]] = true
		return true
	}
	missing := slices.DeleteFunc(f.neighbours(), marks)
	const allAreNeighbours = 3
	for _, s := range f.stops {
		if isJoined[s.v] || len(f.stops) <= allAreNeighbours {
			continue
		}
		for _, k := range f.across(s) {
			if marks(k) {
				break
			}
		}
	}
	for _, k := range missing {
		if !isJoined[k.ends[0]] || !isJoined[k.ends[1]] {
			note(k)
		}
	}
	return isJoined
}

// markWay reports false for a way that has no links.
func (w marker) markWay(way step, saved paidLink) bool {
	for _, link := range way.links {
		w.leave(&w.network.Links[link], saved)
	}
	return way.links != nil
}

func (w *walker) paidStretch(distance decimal.Decimal) stretch {
	return stretch{distance, aTenthMore(distance.Add(w.rounding))}
}

// wayOf finds what a paid link is today: the link between its ends, or the pieces of one, that is nearest in distance.
// A link that is too long has been measured again, unless there are such pieces or it stands for links that were joined.
func (w marker) wayOf(paid paidLink) (best step) {
	ends := graph.Link{From: paid.ends[0], To: paid.ends[1]}
	s := w.paidStretch(paid.distance)
	ways := w.linksBetween(ends)
	isExact := slices.ContainsFunc(ways, func(way step) bool { return way.length == s.laid })
	fits := len(ways) > 0 && s.allows(ways[0].length)
	if !isExact && s.laid != decimal.Infinite() && ends.From != ends.To {
		ways = w.waysOf(search{ends, paid.isJoined || !fits}, s.most)
	}
	for _, way := range ways {
		isLikelier := way.length == best.length && !paid.isJoined && w.isLikely(way, paid) && !w.isLikely(best, paid)
		if best.links == nil || s.prefers(way.length, best.length) || isLikelier {
			best = way
		}
	}
	if paid.isJoined && !s.allows(best.length) {
		return step{}
	}
	return best
}

func (w marker) isLikely(way step, saved paidLink) bool {
	return slices.ContainsFunc(way.links, func(link int32) bool { return w.mayHave(w.network.Links[link], saved) })
}
