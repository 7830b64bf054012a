package netgen

import (
	"cmp"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
)

// Layout is the kind of a believable network.
type Layout string

// The layouts.
const (
	Buildings Layout = "campus"   // buildings of about eight switches, on ducts with loops
	Metro     Layout = "metro"    // rings of cabinets and spurs that hang off one another, with subscribers as weights
	Backbone  Layout = "backbone" // towns along long, thin rings, with no max_cores
)

// Layouts lists the layouts that have few cores, and a limit on them.
func Layouts() []Layout { return []Layout{Buildings, Metro} }

// hang gives a switch its parent.
func (s *Site) hang(v, parent int, distance int64) {
	s.switches[v].Parent = parent
	s.switches[v].Distance = distance
}

// layDucts scatters buildings around the first, and joins each to the nearest one or two that lie further in.
func (s *Site) layDucts(r *rand.Rand) {
	spots := make([]complex128, max(2, len(s.switches)/8))
	for i := range spots {
		spots[i] = complex(r.Float64()-0.5, r.Float64()-0.5) * complex(170*math.Sqrt(float64(len(spots))), 0)
	}
	slices.SortFunc(spots, func(a, b complex128) int { return cmp.Compare(cmplx.Abs(a), cmplx.Abs(b)) })
	for v := 1; v < len(s.switches); v++ {
		if v >= len(spots) {
			s.hang(v, r.IntN(len(spots)), 15+r.Int64N(76))
			continue
		}
		ducts := make([]problem.Link, v)
		for u := range ducts {
			ducts[u] = problem.Link{From: v, To: u, Distance: 10 + int64(cmplx.Abs(spots[u]-spots[v])*5/4)}
		}
		slices.SortStableFunc(ducts, func(a, b problem.Link) int { return cmp.Compare(a.Distance, b.Distance) })
		s.hang(v, ducts[0].To, ducts[0].Distance)
		if v > 1 && r.IntN(5) < 3 {
			s.loops = append(s.loops, ducts[1])
		}
	}
}

// layRun hangs the switches from first up to end in a row, and returns the last.
func (s *Site) layRun(start, first, end int, distance func() int64) (last int) {
	last = start
	for v := first; v < min(end, len(s.switches)); v++ {
		s.hang(v, last, distance())
		last = v
	}
	return last
}

// layRings hangs runs of cabinets on earlier ones. A long run comes back one step nearer to the gateway.
func (s *Site) layRings(r *rand.Rand) {
	distance := func() int64 { return 200 + r.Int64N(2801) }
	for v := 1; v < len(s.switches); {
		start := r.IntN(v)
		length := 1 + r.IntN(4)
		isRing := v == 1 || r.IntN(5) < 2
		if isRing {
			length = 6 + r.IntN(9)
		}
		last := s.layRun(start, v, v+length, distance)
		if isRing && s.switches[last].Parent != start {
			s.loops = append(s.loops, problem.Link{From: last, To: max(s.switches[start].Parent, 0), Distance: distance()})
		}
		v = last + 1
	}
}

// layBackbone hangs each long run of towns on one of the last few, and mostly brings it back to another. A fifth
// of the links are within a town, since such clusters are what makes real networks hard.
func (s *Site) layBackbone(r *rand.Rand) {
	distance := func() int64 {
		if r.IntN(5) == 0 {
			return 1000 + r.Int64N(4000)
		}
		return 20_000 + r.Int64N(130_000)
	}
	for v := 1; v < len(s.switches); {
		recent := func() int { return v - 1 - r.IntN(min(v, 12)) }
		start := recent()
		last := s.layRun(start, v, v+1+r.IntN(16), distance)
		back := recent()
		if last > v+2 {
			s.loops = append(s.loops, problem.Link{From: last, To: back, Distance: distance()})
		}
		v = last + 1
	}
}
