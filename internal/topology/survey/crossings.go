package survey

import (
	"slices"

	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/nearby"
)

// Crossing is where two links cross. The lower comes first.
type Crossing struct {
	Links [2]int
	At    measure.Position
}

// Crossings takes the path of each link, which may be empty. It has each pair once.
func Crossings(paths []measure.Path, counts func(Crossing) bool) (crossings []Crossing) {
	s := stepsOf(paths)
	isFound := map[[2]int]bool{}
	for i := range s.arcs {
		s.around(i, 0, func(j int32) {
			links := [2]int{s.links[i], s.links[j]}
			if links[0] >= links[1] || isFound[links] {
				return
			}
			if at, crosses := s.arcs[i].Crossing(&s.arcs[j]); crosses && counts(Crossing{links, at}) {
				isFound[links] = true
				crossings = append(crossings, Crossing{links, at})
			}
		})
	}
	slices.SortFunc(crossings, func(a, b Crossing) int { return slices.Compare(a.Links[:], b.Links[:]) })
	return crossings
}

// steps is the arcs of some links.
type steps struct {
	arcs  []nearby.Arc
	links []int // by arc
	lines *nearby.Lines
}

func stepsOf(paths []measure.Path) (s steps) {
	for link, path := range paths {
		for _, line := range path {
			for _, arc := range nearby.ArcsOf(line) {
				s.arcs = append(s.arcs, *arc)
				s.links = append(s.links, link)
			}
		}
	}
	s.lines = nearby.NewLines(s.arcs, len(s.arcs))
	return s
}

// mostNeighbours keeps the time within n log n where thousands of lines run together. What is found only gives warnings.
const mostNeighbours = 512

func (s steps) around(arc int, reach float64, visit func(other int32)) {
	left := mostNeighbours
	s.lines.Around(&s.arcs[arc], reach, func(other int32) bool {
		visit(other)
		left--
		return left > 0
	})
}
