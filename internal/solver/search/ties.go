package search

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/search/bound"
)

// The tie rule is met in three stages. The first proves the least money, and parks each
// node that could hold a plan of just that cost. The other two go through those again, with
// half a grain of money added for each core, and then for each whole hash. Whatever is added,
// a plan that beats the best one costs no more than a known cutoff, so the bound stays a proof.

// stage is what a tree is trying to beat the best plan in.
type stage uint8

const (
	onMoney stage = iota
	onCount
	onHash
)

// aim is a stage, and what it adds to each option.
type aim struct {
	stage  stage
	weight int64
	extra  []int64
}

func newAim(in *bound.Instance, s stage) aim {
	a := aim{stage: s, weight: in.Scale.Of(in.Scale.Grain) / 2, extra: make([]int64, len(in.Options))}
	for i := range a.extra {
		if s == onHash {
			a.extra[i] = a.ofHash(in.Options[i].Hash)
		} else {
			a.extra[i] = a.weight
		}
	}
	return a
}

func (a *aim) ofHash(hash int64) int64 { return problem.MulDiv(hash, a.weight, 1<<problem.HashBits) }

// goal is what a node has to be bounded by, to hold no plan that beats best.
func (a *aim) goal(scale bound.Scale, counts problem.Counts, best ranked) bound.Goal {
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

// settleTies finds the first by the tie rule among the plans that cost what the best one does. No plan costs less.
func (t *tree) settleTies() error {
	if err := t.finish(); err != nil {
		return err
	}
	parked := slices.DeleteFunc(t.parked, func(node *bound.Node) bool { return node.Bound > t.goalNow().Cutoff })
	for _, s := range [...]stage{onCount, onHash} {
		t.aim = newAim(t.instance, s)
		t.histories = histories{}
		nodes := slices.Clone(parked)
		if !t.ascend(nodes, t.goalWith(rootEffort)) {
			break
		}
		t.findPlans(nodes)
		for _, node := range nodes {
			t.keep(node)
		}
		if err := t.finish(); err != nil {
			return err
		}
	}
	return t.lanes.meter.Err()
}

func (t *tree) finish() (err error) {
	for err == nil && !t.isDone() {
		err = t.step()
	}
	return err
}
