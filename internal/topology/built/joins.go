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

// paidLink is a link between switches of today that has been paid for, whether or not it is a link today.
type paidLink struct {
	ends     topology.Pair
	distance decimal.Decimal // decimal.Infinite if that is not known
	at       document.Place
	isJoined bool // it stands for several, between which were passive points that have left the network
}

func (m *Match) matchPaidLinks() {
	j := joiner{records: m.records, around: map[string][]paidStep{}}
	for _, k := range m.plan.paid {
		distance := m.measure(k.distance, record.LinkBetween(k.from.Text, k.to.Text))
		if m.isPassable(k.from.Text, k.at) && m.isPassable(k.to.Text, k.at) {
			j.add(paidStep{k.from.Text, k.to.Text, distance, k.at})
		}
	}
	for _, step := range j.entrances {
		if !j.walkRound(step) {
			m.find(spelling.Key{Text: step.to, At: step.at}) // it leads nowhere, so it may be a slip
		}
	}
	m.paid = j.links
}

// isPassable is false for a switch that has left the network, and was no passive point.
func (m *Match) isPassable(name string, at document.Place) bool {
	if !m.plan.active[name] {
		return true
	}
	_, isThere := m.find(spelling.Key{Text: name, At: at})
	return isThere
}

// paidStep is a paid link in one direction, by names that may have left the network.
type paidStep struct {
	from, to string
	distance decimal.Decimal // decimal.Infinite if that is not known
	at       document.Place
}

// joiner makes links between today's switches of paid links that may end at passive points which have left.
type joiner struct {
	records   *record.Records
	links     []paidLink
	entrances []paidStep            // from a switch of today to such a point
	around    map[string][]paidStep // from each such point that no walk has passed
}

func (j *joiner) add(step paidStep) {
	back := paidStep{step.to, step.from, step.distance, step.at}
	from, hasFrom := j.records.Find(step.from)
	to, hasTo := j.records.Find(step.to)
	if hasFrom && hasTo {
		j.links = append(j.links, paidLink{ends: topology.PairOf(from, to), distance: step.distance, at: step.at})
		return
	}
	for _, s := range [...]paidStep{step, back} {
		if _, isThere := j.records.Find(s.from); isThere {
			j.entrances = append(j.entrances, s)
		} else {
			j.around[s.from] = append(j.around[s.from], s)
		}
	}
}

// stop is a switch that a walk meets.
type stop struct {
	v        int32
	distance decimal.Decimal // from the stop before it
}

// walkRound reports false if it is the first walk behind an entrance, and meets no other switch.
func (j *joiner) walkRound(entrance paidStep) bool {
	if j.around[entrance.to] == nil {
		return true
	}
	stops, rest := j.walk(entrance.to, decimal.Decimal{}, nil)
	stops[0].distance = stops[0].distance.Add(rest)
	for i := range stops {
		before := stops[(i+len(stops)-1)%len(stops)]
		isWayBack := len(stops) == 2 && i == 1
		if before.v != stops[i].v && !isWayBack {
			j.links = append(j.links, paidLink{ends: topology.PairOf(before.v, stops[i].v), distance: stops[i].distance, at: entrance.at, isJoined: true})
		}
	}
	return len(stops) > 1
}

// walk adds the stops behind a point. It takes and returns the distance of that point from the last stop.
func (j *joiner) walk(point string, distance decimal.Decimal, stops []stop) ([]stop, decimal.Decimal) {
	steps := j.around[point]
	delete(j.around, point)
	for _, step := range steps {
		if v, isThere := j.records.Find(step.to); isThere {
			stops = append(stops, stop{v, distance.Add(step.distance)})
			distance = step.distance
		} else if more, rest := j.walk(step.to, distance.Add(step.distance), stops); len(more) > len(stops) {
			stops = more
			distance = rest.Add(step.distance)
		}
	}
	return stops, distance
}
