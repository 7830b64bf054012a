package built

import (
	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
)

// A home that leaves a drawn street takes its junction with it, and two paid links become one. Many such points may
// hang together. A walk round them joins each switch that it meets to the next, which covers their links without trying every pair.

// paidLinks is the links that a plan has paid for, or whose spare fibres it has counted, sorted by what has become of the ends.
type paidLinks struct {
	links    []paidLink // between switches of today
	returned []paidLink // the same, of those that were no links when the plan was saved
	forks    []fork
	departed []topology.DepartedLink // with an end that has left, and that no link can pass
}

// paidLink is a link between switches of today that has been paid for, whether or not it is a link today.
type paidLink struct {
	ends     topology.Pair
	distance decimal.Decimal // decimal.Infinite if that is not known
	at       document.Place
	spare    spare
	isJoined bool // it stands for several, between which were points that have left the network
}

// paidStep is a paid link in one direction, by names that may have left the network.
type paidStep struct {
	topology.DepartedLink
	at    document.Place
	v     int32 // the switch that it leads to, or None
	spare spare
}

// fork is points that have left the network, and hang together by paid links.
type fork struct {
	around map[string][]paidStep // from each point
	stops  []stop
	at     document.Place
	spare  spare // of the step that has the fewest
}

// stop is a switch that the walk round a fork meets.
type stop struct {
	paidStep
	apart decimal.Decimal // from the stop before it
}

func (m *Match) matchLinks(saved, departed []savedLink) (paid paidLinks) {
	around := map[string][]paidStep{}
	var entrances []paidStep // from a switch of today to a point that has left
	for _, k := range saved {
		there, back := m.stepsOf(k)
		switch {
		case there.v != topology.None && back.v != topology.None:
			paid.links = append(paid.links, linkOf(there, back))
		case !m.isPassable(there) || !m.isPassable(back):
			paid.departed = append(paid.departed, there.DepartedLink)
		default:
			for _, pair := range [...][2]paidStep{{there, back}, {back, there}} {
				if step := pair[0]; pair[1].v == topology.None {
					around[step.From] = append(around[step.From], step)
				} else {
					entrances = append(entrances, step)
				}
			}
		}
	}
	paid.forks = m.findForks(entrances, around)
	for _, k := range departed {
		if there, back := m.stepsOf(k); there.v != topology.None && back.v != topology.None {
			paid.returned = append(paid.returned, linkOf(there, back))
		} else {
			paid.departed = append(paid.departed, there.DepartedLink)
		}
	}
	return paid
}

func (m *Match) stepsOf(k savedLink) (there, back paidStep) {
	distance := m.measures.Saved(k.distance, record.LinkBetween(k.from.Text, k.to.Text))
	step := func(from, to string) paidStep {
		v, isThere := m.records.Find(to)
		if !isThere {
			v = topology.None
		}
		return paidStep{topology.DepartedLink{From: from, To: to, Distance: distance}, k.at, v, k.spare}
	}
	return step(k.from.Text, k.to.Text), step(k.to.Text, k.from.Text)
}

func linkOf(there, back paidStep) paidLink {
	return paidLink{ends: topology.PairOf(there.v, back.v), distance: there.Distance, at: there.at, spare: there.spare}
}

// isPassable is false for a step to a switch that has left a table, and was no passive point.
func (m *Match) isPassable(step paidStep) bool {
	return step.v != topology.None || m.isDrawn || !m.plan.active[step.To]
}

// findForks empties the steps from the points that have left.
func (m *Match) findForks(entrances []paidStep, around map[string][]paidStep) (forks []fork) {
	for _, entrance := range entrances {
		if around[entrance.To] == nil {
			continue
		}
		f := fork{around: map[string][]paidStep{}, at: entrance.at, spare: entrance.spare}
		rest := f.walk(entrance.To, decimal.Decimal{}, around)
		f.stops[0].apart = f.stops[0].apart.Add(rest)
		if len(f.stops) == 1 { // it leads nowhere, so it may be a slip
			m.find(spelling.Key{Text: entrance.To, At: entrance.at})
		}
		forks = append(forks, f)
	}
	return append(forks, fork{around: around}) // which no switch of today leads to
}

// walk takes over the steps behind a point, and adds their stops. It takes and returns the distance of that point from the last stop.
func (f *fork) walk(point string, distance decimal.Decimal, around map[string][]paidStep) decimal.Decimal {
	steps, isAhead := around[point]
	if !isAhead {
		return distance
	}
	delete(around, point)
	f.around[point] = steps
	for _, step := range steps {
		if step.spare.fibres < f.spare.fibres {
			f.spare = step.spare
		}
		before := len(f.stops)
		if step.v != topology.None {
			f.stops = append(f.stops, stop{step, distance.Add(step.Distance)})
			distance = step.Distance
		} else if rest := f.walk(step.To, distance.Add(step.Distance), around); len(f.stops) > before {
			distance = rest.Add(step.Distance)
		}
	}
	return distance
}

func (f *fork) joined(u, v int32, distance decimal.Decimal) paidLink {
	return paidLink{ends: topology.PairOf(u, v), distance: distance, at: f.at, spare: f.spare, isJoined: true}
}

// neighbours joins each stop to the one before it.
func (f *fork) neighbours() (links []paidLink) {
	for i, s := range f.stops {
		before := f.stops[(i+len(f.stops)-1)%len(f.stops)]
		isWayBack := len(f.stops) == 2 && i == 1
		if before.v != s.v && !isWayBack {
			links = append(links, f.joined(before.v, s.v, s.apart))
		}
	}
	return links
}

// mostAcross keeps the work on a large fork linear.
const mostAcross = 32

// across joins a stop to those that are fewest links away, as where two streets cross.
func (f *fork) across(s stop) (links []paidLink) {
	ways := []topology.DepartedLink{{From: s.To, To: s.From, Distance: s.Distance}} // each with its distance from the stop
	for i := 0; i < len(ways); i++ {
		for _, step := range f.around[ways[i].To] {
			distance := ways[i].Distance.Add(step.Distance)
			switch {
			case len(ways)+len(links) > mostAcross:
				return links
			case step.To == ways[i].From || step.v == s.v:
			case step.v == topology.None:
				ways = append(ways, topology.DepartedLink{From: step.From, To: step.To, Distance: distance})
			default:
				links = append(links, f.joined(s.v, step.v, distance))
			}
		}
	}
	return links
}

// leftOver lists the links that are no part of a link of today, given the stops at which those end.
func (f *fork) leftOver(isJoined map[int32]bool) (links []topology.DepartedLink) {
	for _, steps := range f.around {
		for _, step := range steps {
			isDeadEnd := step.v == topology.None && len(f.around[step.To]) == 1
			if len(isJoined) == 0 || isDeadEnd || step.v != topology.None && !isJoined[step.v] {
				links = append(links, step.DepartedLink)
			}
		}
	}
	return links
}
