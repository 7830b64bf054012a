package coresearch

import (
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tuning"
)

// pseudocost is what the two children of a disjunction have added to bounds, for each whole core by which they moved its variable.
type pseudocost struct {
	gains        [2]int64
	observations int64
}

// pseudocosts is what has been learnt about variables. The zero value knows none.
type pseudocosts struct {
	byVariable map[variable]*pseudocost
	overall    pseudocost
}

// estimate is the score that a disjunction is likely to have. A variable that has not been tried is taken to be like all others.
func (ps *pseudocosts) estimate(s disjunction) int64 {
	p, known := ps.byVariable[s.variable]
	if !known {
		p = &ps.overall
	}
	return scoreOf(p.gain(0, s.fraction), p.gain(1, bound.One-s.fraction))
}

// gain is what a child is likely to add, when it moves the fractions so far.
func (p *pseudocost) gain(child int, distance int32) int64 {
	if p.observations == 0 {
		return int64(distance)
	}
	return problem.MulDiv(p.gains[child]/p.observations, int64(distance), bound.One)
}

// scoreOf ranks a disjunction by what its children gain. The lesser counts most.
func scoreOf(a, b int64) int64 { return min(a, b)/8*4 + max(a, b)/8 }

func (ps *pseudocosts) learn(s disjunction, gains [2]int64) {
	if ps.byVariable == nil {
		ps.byVariable = map[variable]*pseudocost{}
	}
	if ps.byVariable[s.variable] == nil {
		ps.byVariable[s.variable] = new(pseudocost)
	}
	ps.byVariable[s.variable].add(s, gains)
	ps.overall.add(s, gains)
}

func (p *pseudocost) add(s disjunction, gains [2]int64) {
	if p.observations == tuning.PseudocostMemory {
		p.gains[0] /= 2
		p.gains[1] /= 2
		p.observations /= 2
	}
	p.observations++
	for child, distance := range [...]int32{s.fraction, bound.One - s.fraction} {
		p.gains[child] += min(problem.MulDiv(gains[child], bound.One, int64(distance)), problem.MaxTotal/tuning.PseudocostMemory)
	}
}
