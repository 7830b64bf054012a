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

// free takes the price off the links that the built plan has paid for, and returns those that have gone since it was saved.
func (w *walker) free(paid paidLinks) (gone document.Cases) {
	n := w.network
	departed := paid.departed
	note := func(k paidLink) {
		ends := n.Names(k.ends[:])
		gone.Add(fmt.Sprintf("%s to %s", document.Quote(ends[0]), document.Quote(ends[1])), k.at)
	}
	remember := func(k paidLink) {
		ends := n.Names(k.ends[:])
		departed = append(departed, topology.DepartedLink{From: ends[0], To: ends[1], Distance: k.distance})
	}
	for _, k := range paid.links {
		if !w.markPaid(w.wayOf(k)) {
			note(k)
			remember(k)
		}
	}
	for i := range paid.forks {
		isJoined := w.freeFork(&paid.forks[i], note)
		departed = append(departed, paid.forks[i].leftOver(isJoined)...)
	}
	for _, k := range paid.returned {
		way := w.wayOf(k)
		isTheSame := w.paidStretch(k.distance).allows(way.length) && w.paidStretch(way.length).allows(k.distance) // and not a new trench between the same ends
		if !isTheSame || !w.markPaid(way) {
			remember(k)
		}
	}
	n.Built.Departed = inOrder(departed)
	return gone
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

// freeFork returns the stops that links of today join across a fork. It notes the links to any other.
func (w *walker) freeFork(f *fork, note func(paidLink)) map[int32]bool {
	isJoined := map[int32]bool{}
	frees := func(k paidLink) bool {
		if !w.markPaid(w.wayOf(k)) {
			return false
		}
		isJoined[k.ends[0]] = true
		isJoined[k.ends[1]] = true
		return true
	}
	missing := slices.DeleteFunc(f.neighbours(), frees)
	const allAreNeighbours = 3
	for _, s := range f.stops {
		if isJoined[s.v] || len(f.stops) <= allAreNeighbours {
			continue
		}
		for _, k := range f.across(s) {
			if frees(k) {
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

// markPaid reports false for a way that has no links.
func (w *walker) markPaid(way step) bool {
	for _, link := range way.links {
		w.network.Links[link].MarkPaid()
		w.network.HasDucts = true
	}
	return way.links != nil
}

func (w *walker) paidStretch(distance decimal.Decimal) stretch {
	return stretch{distance, aTenthMore(distance.Add(w.rounding))}
}

// wayOf finds what a paid link is today: the link between its ends, or the pieces of one, that is nearest in distance.
// A link that is too long has been measured again, unless there are such pieces or it stands for links that were joined.
func (w *walker) wayOf(paid paidLink) (best step) {
	ends := graph.Link{From: paid.ends[0], To: paid.ends[1]}
	s := w.paidStretch(paid.distance)
	ways := w.linksBetween(ends)
	isExact := slices.ContainsFunc(ways, func(way step) bool { return way.length == s.laid })
	fits := len(ways) > 0 && s.allows(ways[0].length)
	if !isExact && s.laid != decimal.Infinite() && ends.From != ends.To {
		ways = w.waysOf(search{ends, paid.isJoined || !fits}, s.most)
	}
	for _, way := range ways {
		isLikelier := way.length == best.length && !paid.isJoined && w.asksForPayment(way) && !w.asksForPayment(best)
		if best.links == nil || s.prefers(way.length, best.length) || isLikelier {
			best = way
		}
	}
	if paid.isJoined && !s.allows(best.length) {
		return step{}
	}
	return best
}

// asksForPayment tells, of ways that are equally long, one that a plan can have paid for.
func (w *walker) asksForPayment(way step) bool {
	return slices.ContainsFunc(way.links, func(link int32) bool {
		k := w.network.Links[link]
		return k.IsPriced() && !w.network.Avoids(k)
	})
}
