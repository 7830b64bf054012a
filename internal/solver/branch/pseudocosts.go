package branch

import (
	"terraform-provider-coreplan/internal/solver/lagrange/volume"
	"terraform-provider-coreplan/internal/solver/problem"
)

// These keep a sum of gains, and a score of estimates, within an int64.
const (
	maxGain  = problem.MaxTotal >> 4
	maxGuess = problem.MaxTotal >> 16
)

// Pseudocosts is what rounding variables down and up has added to bounds, for each whole unit (Bénichou et al., 1971).
// A variable's cost says roughly how much it matters. It is guessed to gain as much for its cost as all others have.
type Pseudocosts[V comparable] struct {
	Prior  int64 // how many observations that guess counts for, beside a variable's own
	Window int64 // after so many observations the older ones fade; with 0 they never do

	byVariable map[V]observations
	overall    observations
}

// observations is some branchings, summed.
type observations struct {
	gains       [2]int64
	cost, count int64
}

// Estimate is what a variable is likely to gain for each whole unit, down and up.
func (p *Pseudocosts[V]) Estimate(variable V, cost int64) (gains [2]int64) {
	own := p.byVariable[variable]
	for side := range gains {
		gains[side] = cost
		if p.overall.cost > 0 {
			gains[side] = problem.MulDiv(cost, p.overall.gains[side], p.overall.cost)
		}
		if count := own.count + p.Prior; count > 0 {
			gains[side] = (own.gains[side] + p.Prior*min(gains[side], maxGuess)) / count
		}
	}
	return gains
}

// Learn takes in what two children added to their parent's bound. Its variable was some fraction, of [volume.One], above a whole number.
func (p *Pseudocosts[V]) Learn(variable V, cost, fraction int64, gains [2]int64) {
	for side, distance := range [...]int64{fraction, volume.One - fraction} {
		gains[side] = min(problem.MulDiv(max(gains[side], 0), volume.One, distance), maxGain)
	}
	if p.byVariable == nil {
		p.byVariable = map[V]observations{}
	}
	p.byVariable[variable] = p.with(p.byVariable[variable], cost, gains)
	p.overall = p.with(p.overall, cost, gains)
}

func (p *Pseudocosts[V]) with(o observations, cost int64, gains [2]int64) observations {
	if o.count == p.Window {
		o = observations{[2]int64{o.gains[0] / 2, o.gains[1] / 2}, o.cost / 2, o.count / 2}
	}
	for side, gain := range gains {
		o.gains[side] = problem.CappedSum(o.gains[side], gain)
	}
	return observations{o.gains, problem.CappedSum(o.cost, cost), o.count + 1}
}
