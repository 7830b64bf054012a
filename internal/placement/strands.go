package placement

import (
	"iter"
	"slices"

	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/topology"
)

// Cables of one use that have the same way still to go are one strand from there on, as streams are one river.
// Strands never part again, so following one from any switch gives that cable's own route. All routes together
// may be quadratic in the network, but the strands to one end on shortest ways are at most as many as its links.

// Use is what a cable is for.
type Use uint8

// The uses.
const (
	AsTrunk Use = iota
	AsPrimary
	AsBackup
)

// String is the role in a schedule.
func (u Use) String() string { return [...]string{"trunk", "primary", "backup"}[u] }

// Use tells a primary cable from a backup.
func (r Run) Use() Use {
	if r.Backup {
		return AsBackup
	}
	return AsPrimary
}

// Stream is all the cables of one use to one core, or the trunks to one gateway.
type Stream struct {
	Use Use
	End int32 // the switch
}

// Strand is a stream's way over one link.
type Strand struct {
	Stream
	From, To int32 // To is nearer to the end
	Next     int32 // the strand from To, or topology.None at the end
	Left     int32 // the links to the end, this one included
}

// Strands is where all the cables and trunks of a plan lie.
type Strands struct {
	All              []Strand // each after its next
	OfRuns, OfTrunks []int32  // the strand on which each starts
}

// From yields the strands of a route, by their indices.
func (s *Strands) From(first int32) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for i := first; i != topology.None; i = s.All[i].Next {
			if !yield(i) {
				return
			}
		}
	}
}

// Strands lays the routes of a plan together.
func (p *Plan) Strands() *Strands {
	courses := slices.Concat(p.runCourses(), p.trunkCourses())
	streamOf := func(i int) Stream {
		if i < len(p.Runs) {
			return Stream{p.Runs[i].Use(), courses[i].ends.To}
		}
		return Stream{AsTrunk, courses[i].ends.To}
	}
	b := braid{into: map[confluence]int32{}, shortest: map[stop]int32{}, highest: map[Stream]int32{}}
	firsts := make([]int32, len(courses))
	ends, indices := onShortestWays(courses)
	for bundle := range ductsOf(p.Network).bundles(ends) {
		for _, w := range bundle.ways {
			i := indices[w.cable]
			firsts[i] = b.layWay(streamOf(i), bundle.forest, w)
		}
	}
	for i, c := range courses {
		if c.route != nil {
			firsts[i] = b.layRoute(streamOf(i), c.route)
		}
	}
	return &Strands{All: b.strands, OfRuns: firsts[:len(p.Runs)], OfTrunks: firsts[len(p.Runs):]}
}

// braid grows the strands of each stream from its end outward.
type braid struct {
	strands  []Strand
	into     map[confluence]int32
	shortest map[stop]int32   // the strand on which the shortest way leaves a switch
	highest  map[Stream]int32 // the last switch that a stream has reached, on the climb from its end
}

// stop is a stream at a switch.
type stop struct {
	Stream
	at int32
}

// confluence is a stream at a switch, and the strand that it has after the next link.
type confluence struct {
	stop
	next int32
}

// strand finds or makes the strand from a switch that goes on as next.
func (b *braid) strand(stream Stream, from, next int32) int32 {
	key := confluence{stop{stream, from}, next}
	if i, found := b.into[key]; found {
		return i
	}
	s := Strand{Stream: stream, From: from, To: stream.End, Next: next, Left: 1}
	if next != topology.None {
		s.To = b.strands[next].From
		s.Left += b.strands[next].Left
	}
	b.into[key] = int32(len(b.strands))
	b.strands = append(b.strands, s)
	return b.into[key]
}

func (b *braid) layRoute(stream Stream, route []int32) (first int32) {
	first = topology.None
	for _, v := range slices.Backward(route[:len(route)-1]) {
		first = b.strand(stream, v, first)
	}
	return first
}

// layWay walks only the part of a way that no earlier one of its stream has taken.
func (b *braid) layWay(stream Stream, forest graph.Forest, w way) (first int32) {
	if !b.reaches(stream, w.core) {
		b.shortest[stop{stream, w.core}] = topology.None
		b.highest[stream] = w.core
	}
	for !b.reaches(stream, w.top) {
		below := b.highest[stream]
		b.highest[stream] = forest[below]
		b.extend(stream, forest[below], below)
	}
	var climb []int32
	for v := w.from; !b.reaches(stream, v); v = forest[v] {
		climb = append(climb, v)
	}
	for _, v := range slices.Backward(climb) {
		b.extend(stream, v, forest[v])
	}
	return b.shortest[stop{stream, w.from}]
}

func (b *braid) reaches(stream Stream, v int32) bool {
	_, found := b.shortest[stop{stream, v}]
	return found
}

// extend lets the shortest way from a switch go over a neighbour that the stream has reached.
func (b *braid) extend(stream Stream, from, over int32) {
	b.shortest[stop{stream, from}] = b.strand(stream, from, b.shortest[stop{stream, over}])
}
