package volume_test

import (
	"testing"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/lagrange/volume"
)

// cost is that of one vertex, in units that are fine enough for integer steps.
const cost = 1 << 24

// cover is the dual of covering the edges of a cycle by vertices. Edge i joins vertices i and i+1, and its constraint is dualized.
// On an odd cycle, the linear program's only optimum takes half of each vertex.
type cover struct {
	taken   []int32   // by vertex: 1 or 0, at the last point
	average []float64 // of those
}

func (c *cover) Move(trial, centre, step []int64) {
	for i := range trial {
		trial[i] = max(0, centre[i]+step[i])
	}
}

func (c *cover) Evaluate(point []int64) (value int64) {
	for v, multiplier := range point {
		reduced := cost - multiplier - point[(v+len(point)-1)%len(point)]
		c.taken[v] = 0
		if reduced < 0 {
			c.taken[v] = 1
		}
		value += multiplier + min(reduced, 0)
	}
	return value
}

func (c *cover) Subgradient(_ []int64, subgradient []int32) {
	for i := range subgradient {
		subgradient[i] = (1 - c.taken[i] - c.taken[(i+1)%len(c.taken)]) * volume.One
	}
}

func (c *cover) Average(alpha int32) {
	for v, taken := range c.taken {
		c.average[v] += (float64(taken) - c.average[v]) * float64(alpha) / volume.One
	}
}

func begin(kind volume.Kind, point ...int64) (*volume.Ascent, *cover) {
	dual := &cover{taken: make([]int32, len(point)), average: make([]float64, len(point))}
	var axes []volume.Axis
	for i := range int32(len(point)) {
		axes = append(axes, volume.Axis{Index: i, Scale: 16, Kind: kind})
	}
	ascent := new(volume.Ascent)
	ascent.Recentre(dual, point, axes)
	ascent.Restart(volume.FullStep / 8)
	return ascent, dual
}

func TestTheAscentNearsTheOptimaOfTheDualAndOfItsLinearProgram(t *testing.T) {
	t.Parallel()
	const optimum = 5 * cost / 2
	for _, kind := range []volume.Kind{volume.Nonnegative, volume.Lifted} {
		ascent, dual := begin(kind, 0, cost/3, 0, 2*cost, cost/7)
		for range 300 {
			before := ascent.Value
			outcome := ascent.Step(3*cost, volume.One/10)
			if ascent.Value < before || (outcome == volume.Serious) != (ascent.Value > before) {
				t.Fatalf("kind %d: outcome %d took the value from %d to %d", kind, outcome, before, ascent.Value)
			}
		}
		testenv.MustEqual(t, "the value at the centre", dual.Evaluate(ascent.Centre), ascent.Value, nil)
		if ascent.Value > optimum || ascent.Value < optimum*99/100 {
			t.Errorf("kind %d: the value is %d, and the optimum %d", kind, ascent.Value, optimum)
		}
		for v, fraction := range dual.average {
			if fraction < 0.4 || fraction > 0.6 {
				t.Errorf("kind %d: vertex %d has the fraction %.2f", kind, v, fraction)
			}
		}
	}
}

func TestNoStepIsTakenWhereTheSubgradientIsZero(t *testing.T) {
	t.Parallel()
	ascent, dual := begin(volume.Nonnegative, 0, 0, 0, 0)
	dual.taken = []int32{1, 0, 1, 0} // covers each edge once
	ascent.Restart(volume.FullStep)
	testenv.MustEqual(t, "the outcome", volume.Stationary, ascent.Step(3*cost, volume.One/10), nil)
}
