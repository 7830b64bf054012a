package coresearch

import (
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/problem"
)

// stage is what a tree is trying to beat the best plan in.
type stage uint8

const (
	onMoney stage = iota
	onCount
	onHash
)

// objective is a stage, and what it adds to each option.
type objective struct {
	stage  stage
	weight int64
	extra  []int64
}

func newObjective(in *bound.Instance, s stage) objective {
	a := objective{stage: s, weight: in.Scale.Of(in.Scale.Grain) / 2, extra: make([]int64, len(in.Options))}
	for i := range a.extra {
		if s == onHash {
			a.extra[i] = a.ofHash(in.Options[i].Hash)
		} else {
			a.extra[i] = a.weight
		}
	}
	return a
}

func (a *objective) ofHash(hash int64) int64 {
	return problem.MulDiv(hash, a.weight, 1<<problem.HashBits)
}

// goal is what a node has to be bounded by, to hold no plan that beats best.
func (a *objective) goal(scale bound.Scale, counts problem.Counts, best ranked) bound.Goal {
	money := scale.Of(best.money)
	count := len(best.options)
	g := bound.Goal{Counts: counts, Extra: a.extra, Cutoff: money}
	switch a.stage {
	case onCount:
		g.Counts.Most = count - 1
		g.Cutoff = money + int64(count-1)*a.weight
	case onHash:
		g.Counts = problem.Counts{Least: count, Most: count}
		g.Cutoff = money + a.ofHash(best.hash)
	case onMoney:
	}
	g.Enough = g.Cutoff
	if a.stage == onMoney && count > 0 {
		g.Enough = scale.Of(best.money - scale.Grain)
	}
	return g
}
