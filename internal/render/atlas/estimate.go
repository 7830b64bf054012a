package atlas

import (
	"math"
	"slices"

	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/topology"
)

// A sheet of ducts often names manholes that no sheet places. Each link is taken for a spring, a little shorter
// than its duct, and those points move until the springs rest (stress majorization: Gansner, Koren and North, 2004).

// HasMap reports whether a network has coordinates, and only passive points lack them.
func HasMap(n *topology.Network) bool {
	return slices.Contains(n.Placed, true) && n.UnplacedSwitches() == nil
}

// springs is a network on a plane, in metres from one of its switches.
type springs struct {
	graph.Graph
	points  []vec
	lengths []float64 // by link: in metres, or without a unit, in proportion only
	slack   float64   // the straight part of a length; 0 without a unit
}

// positionsOf has a position for every switch, and estimates those that are not placed. At least one is.
func positionsOf(n *topology.Network, links []topology.Link) []measure.Position {
	if n.Unplaced == nil {
		return n.Positions
	}
	origin := n.Positions[slices.Index(n.Placed, true)]
	eastward := max(measure.Cos(origin.Latitude), 0.01) * metresPerDegree
	s := newSprings(n, links)
	var placed []int32
	for v, p := range n.Positions {
		if n.Placed[v] {
			east := math.Remainder(p.Longitude-origin.Longitude, 360)
			s.points[v] = vec{east * eastward, (p.Latitude - origin.Latitude) * metresPerDegree}
			placed = append(placed, int32(v))
		}
	}
	s.settle(placed)
	positions := slices.Clone(n.Positions)
	for v, point := range s.points {
		if !n.Placed[v] {
			positions[v].Latitude = min(max(origin.Latitude+point.y/metresPerDegree, -90), 90)
			positions[v].Longitude = math.Remainder(origin.Longitude+point.x/eastward, 360)
		}
	}
	return positions
}

func newSprings(n *topology.Network, links []topology.Link) springs {
	s := springs{points: make([]vec, len(n.Switches))}
	metres := 1.0
	if n.Unit != 0 {
		metres = n.Unit.Metres()
		s.slack = 0.85
	}
	for _, k := range links {
		s.lengths = append(s.lengths, max(k.Distance.Float()*metres, 0.01))
	}
	s.Graph = graph.New(len(n.Switches), topology.Edges(links))
	return s
}

// settle first draws the springs tight, which leaves no loop, and then lets each have its length.
func (s springs) settle(placed []int32) {
	const sweeps = 150
	forest := graph.NewForest(s.Len())
	free := forest.Grow(s.Graph, placed...)[len(placed):]
	for _, v := range free {
		s.points[v] = s.points[forest[v]]
	}
	for range sweeps {
		s.relax(free, 0)
	}
	nudge := vec{1, 0} // so that two ways between the same switches bend apart
	for _, v := range free {
		nudge = nudge.goldenTurn()
		s.points[v] = s.points[v].plus(nudge)
	}
	for range sweeps {
		s.relax(free, s.slack)
	}
}

// relax moves each point to the mean of where its links would have it. A short link pulls harder.
func (s springs) relax(free []int32, slack float64) {
	for _, v := range free {
		var sum vec
		var weights float64
		for _, arc := range s.Arcs(v) {
			length := s.lengths[arc.Link]
			away := s.points[v].minus(s.points[arc.To]).unit()
			wanted := s.points[arc.To].plus(away.times(slack * length))
			sum = sum.plus(wanted.times(1 / length))
			weights += 1 / length
		}
		s.points[v] = sum.times(1 / weights)
	}
}
