package atlas

import (
	"math"
	"testing"

	"pgregory.net/rapid"
)

func TestASimplifiedLineStaysWithinAPixel(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		l := line{{}}
		step := rapid.Float64Range(-2, 2)
		for range rapid.IntRange(1, 600).Draw(t, "steps") {
			l = append(l, l[len(l)-1].plus(vec{step.Draw(t, "x"), step.Draw(t, "y")}))
		}
		simple := l.simplified()
		for _, point := range l {
			if !passes([]line{simple}, point, 1) {
				t.Fatalf("%v is not on %v", point, simple)
			}
		}
	})
}

func TestAShiftedLineKeepsToTheRightRoundACorner(t *testing.T) {
	t.Parallel()
	got := line{{0, 0}, {10, 0}, {10, 10}}.shifted(2)
	for i, want := range (line{{0, 2}, {8, 2}, {8, 10}}) {
		if got[i].minus(want).length() > 1e-9 {
			t.Errorf("got %v; want %v at %d", got, want, i)
		}
	}
}

func TestALaneOfNoLengthIsStillSomewhere(t *testing.T) {
	t.Parallel()
	for _, point := range (course{{{3, 4}, {3, 4}}}).trimmed(5).shifted(2)[0] {
		if math.IsNaN(point.x) || point != (vec{3, 4}) {
			t.Errorf("got %v", point)
		}
	}
}
