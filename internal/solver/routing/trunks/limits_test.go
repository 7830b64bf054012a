package trunks_test

import (
	"testing"

	"terraform-provider-coreplan/dev/worktest"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/trunks"
	"terraform-provider-coreplan/internal/solver/work"
)

// diverseChain hangs from its first switch, and each core has two trunks that are kept apart.
func diverseChain(n int) problem.Problem {
	parents := make([]int, n)
	for v := range parents {
		parents[v] = v - 1
	}
	p := network([]int32{0}, parents...)
	p.Trunks = 2
	p.Diverse = true
	return p
}

func TestTheRoutesOfTrunksAreHeld(t *testing.T) {
	t.Parallel()
	const n = 2000
	meter := worktest.LittleMemory(t)
	joined, err := trunks.New(diverseChain(n), meter)
	if err != nil {
		t.Fatal(err)
	}
	cores := make([]problem.Core, n)
	for v := range cores {
		cores[v].Switch = v
	}
	all := joined.Of(cores)
	worktest.MustHaveStopped(t, meter, work.ErrMemoryLimit)
	if all[len(all)-1].Route.IsGiven() {
		t.Error("routes are laid after the meter has stopped")
	}
}

// On a braced ladder, two trunks can change sides at each rung, and so share their length in many ways.
func TestTheTiesOfTrunksAreHeld(t *testing.T) {
	t.Parallel()
	const side = 30
	p := diverseChain(2 * side)
	p.Gateways = []int32{0, side}
	p.TrunkTypes = []problem.CableType{{Reach: problem.Unlimited}}
	p.Switches[side].Parent = problem.None
	for v := 1; v < side; v++ {
		p.Switches[v].Distance = int64(v + 1)
		p.Loops = append(p.Loops, problem.Link{From: v, To: side + v})
		p.Loops = append(p.Loops, problem.Link{From: v, To: side + v - 1, Distance: int64(v + 1)}, problem.Link{From: side + v, To: v - 1, Distance: 1})
	}
	meter := worktest.LittleMemory(t)
	meter.LimitMemory(100)
	_, err := trunks.New(p, meter)
	if !work.IsLimit(err) {
		t.Errorf("got %v, want a limit", err)
	}
}
