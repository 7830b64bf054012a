// Package volume maximizes a Lagrangian dual by the volume algorithm (Barahona and Anbil, 2000).
//
// It is a subgradient method that steps from the best multipliers so far, which are its stability centre, along a running
// average of the subgradients. It departs from the paper in three ways:
//
//   - Its numbers are integers. Subgradients and weights are in fixed point, times [One].
//   - Each multiplier has a step scale, which is a diagonal preconditioner.
//   - Some multipliers are lifted: each also moves by a multiple of their mean direction, since their common level is slow to find otherwise.
package volume

import (
	"cmp"
	"math/bits"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tuning"
)

const (
	// One is 1 in fixed point.
	One     = 1 << oneBits
	oneBits = 12

	// MaxSubgradient keeps the inner products within an int64.
	MaxSubgradient = 64 * One

	// MaxScale does so too.
	MaxScale = 256

	// fineBits is how much finer than [One] the direction is kept, so that a small weight is not lost in rounding.
	fineBits = 8

	// FullStep is the step size that would just reach the target if the dual were linear.
	FullStep    = 1 << 16
	minStepSize = FullStep / 8192
	maxStepSize = 2 * FullStep
)

// Dual is a concave function of some multipliers.
type Dual interface {
	// Move sets trial to a point near centre + step at which the function may be evaluated.
	Move(trial, centre, step []int64)

	// Evaluate solves the relaxation at a point, and returns its value.
	Evaluate(point []int64) int64

	// Subgradient writes one for the point that was evaluated last.
	Subgradient(point []int64, subgradient []int32)

	// Average gives the solution of that point the weight alpha in the fractional solution.
	Average(alpha int32)
}

// Kind is how a multiplier moves.
type Kind uint8

// A multiplier that is not free rests at 0 while its direction points below that.
const (
	Nonnegative Kind = iota
	Lifted
	Free
)

// Axis is a multiplier that moves. The others stay as they are.
type Axis struct {
	Index int32
	Scale int16 // from 1 to MaxScale
	Kind  Kind
}

// Outcome is what came of a step.
type Outcome uint8

// The outcomes of [Ascent.Step].
const (
	Null       Outcome = iota // the centre stays
	Serious                   // the centre has moved to a higher value
	Optimal                   // the centre has moved to where the subgradient is 0
	Stationary                // the direction is 0, so no step was taken
)

// Ascent is the state of the algorithm. It keeps its buffers from one dual to the next.
type Ascent struct {
	Centre   []int64
	Value    int64 // at the centre
	StepSize int64
	Steps    int // of work; the caller may reset it

	// StepDown stands in for [tuning.StepDown], unless it is 0.
	StepDown int64

	// IsInexact says that values may be a little low. A step that rose in direction and fell in value then says nothing of the direction.
	IsInexact bool

	dual        Dual
	axes        []Axis
	trial, step []int64
	subgradient []int32
	direction   []int32 // with fineBits more
	iterations  int32
}

// Recentre takes up a dual at a point, and keeps the direction of each index.
func (a *Ascent) Recentre(dual Dual, point []int64, axes []Axis) {
	n := len(point)
	a.dual = dual
	a.axes = axes
	a.Centre = append(a.Centre[:0], point...)
	a.trial = slices.Grow(a.trial[:0], n)[:n]
	a.step = slices.Grow(a.step[:0], n)[:n]
	a.subgradient = slices.Grow(a.subgradient[:0], n)[:n]
	a.direction = append(a.direction, make([]int32, max(n-len(a.direction), 0))...)
	a.Steps += 8 * n
	a.Value = dual.Evaluate(a.Centre)
}

// Restart follows [Ascent.Recentre], and makes the subgradient at the centre the whole direction.
func (a *Ascent) Restart(stepSize int64) {
	a.StepSize = stepSize
	a.iterations = 0
	a.dual.Subgradient(a.Centre, a.subgradient)
	for _, axis := range a.axes {
		a.SetDirection(axis.Index, max(a.subgradient[axis.Index], -MaxSubgradient))
	}
	a.dual.Average(One)
}

// Add gives the dual one more multiplier, at 0 and with a direction. Its index is the next.
func (a *Ascent) Add(scale int16, direction int32) {
	index := len(a.Centre)
	a.axes = append(a.axes, Axis{Index: int32(index), Scale: scale})
	a.Centre = append(a.Centre, 0)
	a.trial = append(a.trial, 0)
	a.step = append(a.step, 0)
	a.subgradient = append(a.subgradient, 0)
	a.direction = append(a.direction[:index], direction<<fineBits)
}

// Direction is by how much the fractional solution violates the constraint of a multiplier.
func (a *Ascent) Direction(i int32) int64 { return int64(a.direction[i]+1<<(fineBits-1)) >> fineBits }

// SetDirection is for a multiplier that is new.
func (a *Ascent) SetDirection(i, direction int32) { a.direction[i] = direction << fineBits }

// Step tries one point, a part of the way to a target value. After the first few, a subgradient weighs at most maxAlpha in the direction.
func (a *Ascent) Step(target int64, maxAlpha int32) Outcome {
	if !a.setStep(target) {
		return Stationary
	}
	a.dual.Move(a.trial, a.Centre, a.step)
	value := a.dual.Evaluate(a.trial)
	a.dual.Subgradient(a.trial, a.subgradient)
	a.iterations++
	a.Steps += 4 * len(a.axes)

	p := a.innerProducts()
	alpha := p.bestAlpha(max(maxAlpha, One/(a.iterations+1)))
	if value <= a.Value && p.dg > 0 && !a.IsInexact { // a bound on some multiplier has bent the step, so the direction is of little use
		alpha = max(alpha, maxAlpha/2)
	}
	outcome := Serious
	if p.gg == 0 && value >= a.Value {
		alpha = One
		outcome = Optimal
	}
	a.average(alpha)

	if value <= a.Value && outcome != Optimal {
		a.StepSize = max(a.StepSize*cmp.Or(a.StepDown, tuning.StepDown)/100, minStepSize)
		return Null
	}
	a.Value = value
	a.Centre, a.trial = a.trial, a.Centre
	if p.dg >= 0 {
		a.StepSize = min(a.StepSize*tuning.StepUp/100+1, maxStepSize)
	}
	return outcome
}

func (a *Ascent) average(alpha int32) {
	for _, axis := range a.axes {
		i := axis.Index
		difference := int64(a.subgradient[i]<<fineBits - a.direction[i])
		a.direction[i] += int32((difference*int64(alpha) + One/2) >> oneBits)
	}
	a.dual.Average(alpha)
}

// products is the inner products of the direction d and the subgradient g, under the step scales and the lift.
type products struct{ dd, dg, gg int64 }

// innerProducts first projects the subgradient, by taking from it what no multiplier could follow.
func (a *Ascent) innerProducts() (p products) {
	var sumD, sumG, scales int64 // over the lifted multipliers
	for _, axis := range a.axes {
		i := axis.Index
		g := int64(max(a.subgradient[i], -MaxSubgradient))
		isAtZero := a.trial[i] == 0 && axis.Kind != Free
		if isAtZero {
			g = max(g, 0)
		}
		a.subgradient[i] = int32(g)
		d := a.Direction(i)
		if isAtZero && d <= 0 && g == 0 {
			continue
		}
		scale := int64(axis.Scale)
		p.dd += d * d * scale
		p.dg += d * g * scale
		p.gg += g * g * scale
		if axis.Kind == Lifted {
			sumD += d * scale
			sumG += g * scale
			scales += scale
		}
	}
	p.dd += liftOf(sumD, scales) * sumD
	p.dg += liftOf(sumD, scales) * sumG
	p.gg += liftOf(sumG, scales) * sumG
	return p
}

// bestAlpha is the weight of the subgradient that leaves the shortest direction, within limits.
func (p products) bestAlpha(most int32) int32 {
	least := most / tuning.AlphaRange
	spread := p.dd - 2*p.dg + p.gg
	switch {
	case p.dd <= p.dg:
		return least
	case spread <= 0:
		return most
	}
	return int32(max(int64(least), min(int64(most), problem.MulDiv(p.dd-p.dg, One, spread))))
}

// liftOf is the lift that goes with a scaled sum over the lifted multipliers.
func liftOf(sum, scales int64) int64 {
	return max(-MaxSubgradient, min(MaxSubgradient, sum/max(scales, 1)*tuning.Lift/100))
}

// isResting reports whether a multiplier is 0, and would go no higher.
func (a *Ascent) isResting(axis Axis) bool {
	return a.Centre[axis.Index] == 0 && a.Direction(axis.Index) <= 0 && axis.Kind != Free
}

// setStep is Polyak's rule: the step is StepSize * (target - Value) * d / |d|². It reports false if there is no direction.
func (a *Ascent) setStep(target int64) bool {
	var norm, sum, scales int64
	for _, axis := range a.axes {
		if a.isResting(axis) {
			continue
		}
		d := a.Direction(axis.Index)
		scale := int64(axis.Scale)
		norm += d * d * scale
		if axis.Kind == Lifted {
			sum += d * scale
			scales += scale
		}
	}
	lift := liftOf(sum, scales)
	norm += lift * sum
	if norm <= 0 {
		return false
	}
	rise := problem.MulDiv(target-a.Value, a.StepSize, FullStep)
	shift := min(max(20+bits.Len64(uint64(norm))-bits.Len64(uint64(rise)), 0), 50) // so that the factor keeps 32 bits
	factor := min(problem.MulDiv(rise, One<<shift, norm), 1<<33)
	for _, axis := range a.axes {
		d := a.Direction(axis.Index)
		if axis.Kind == Lifted && !a.isResting(axis) {
			d += lift
		}
		a.step[axis.Index] = factor * int64(axis.Scale) * d >> shift
	}
	return true
}
