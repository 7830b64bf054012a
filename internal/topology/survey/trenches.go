package survey

import (
	"cmp"
	"iter"
	"slices"

	"terraform-provider-coreplan/internal/measure"
)

// TrenchWidth is the metres within which one digger cuts two lines.
const TrenchWidth = 3

// Trenches knows where drawn links run beside each other.
type Trenches struct {
	beside [][]stretch // by link, in order along it
}

// stretch is where another link runs beside a link, in metres along that.
type stretch struct {
	from, to float64
	other    int
}

// NewTrenches takes the path of each link, which may be empty.
func NewTrenches(paths []measure.Path) *Trenches {
	s := stepsOf(paths)
	arcs, links := s.arcs, s.links
	t := &Trenches{beside: make([][]stretch, len(paths))}
	reach := measure.ChordOf(TrenchWidth)
	start := 0.0 // of the arc, along all links
	for i := range arcs {
		s.around(i, reach, func(j int32) {
			if from, to := arcs[i].Beside(&arcs[j], reach); from < to && links[j] != links[i] {
				t.beside[links[i]] = append(t.beside[links[i]], stretch{start + from, start + to, links[j]})
			}
		})
		start += measure.MetresOver(arcs[i].Span())
	}
	for link, stretches := range t.beside {
		slices.SortFunc(stretches, func(a, b stretch) int { return cmp.Or(cmp.Compare(a.from, b.from), cmp.Compare(a.other, b.other)) })
		t.beside[link] = slices.Compact(stretches)
	}
	return t
}

// Beside yields each link that runs beside one, and the metres for which it does.
func (t *Trenches) Beside(link int) iter.Seq2[int, float64] {
	return func(yield func(int, float64) bool) {
		counted := map[int]float64{} // by link: up to here
		for _, s := range t.beside[link] {
			from := max(s.from, counted[s.other])
			counted[s.other] = max(from, s.to)
			if s.to > from && !yield(s.other, s.to-from) {
				return
			}
		}
	}
}

// Shared is the metres for which the links of one route run beside those of another. A link that both take does not count.
func (t *Trenches) Shared(route, other []int32) (metres float64) {
	const onRoute, onOther = 1, 2
	on := make(map[int32]int, len(route)+len(other))
	for _, link := range route {
		on[link] |= onRoute
	}
	for _, link := range other {
		on[link] |= onOther
	}
	for _, link := range route {
		counted := 0.0 // up to here
		for _, s := range t.beside[link] {
			if on[link] == onRoute && on[int32(s.other)] == onOther && s.to > counted {
				metres += s.to - max(s.from, counted)
				counted = s.to
			}
		}
	}
	return metres
}
