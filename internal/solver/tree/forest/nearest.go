package forest

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
)

// Nearest finds, for every switch, the nearest of cores and the distance to it:
// the one with the lowest index if several are as near, None if its site has none.
// One sweep carries cores up the tree and one carries them down, but not over the links above some cuts.
func (f *Forest) Nearest(cores []int, cuts ...int) (core []int, distance []int64) {
	isCut := make([]bool, len(f.order))
	for _, v := range cuts {
		isCut[v] = true
	}
	linked := slices.DeleteFunc(slices.Clone(f.linked()), func(v int32) bool { return isCut[v] })
	core = make([]int, len(f.order))
	distance = make([]int64, len(f.order))
	for v := range core {
		core[v] = problem.None
	}
	for _, c := range cores {
		core[c] = c
	}
	offer := func(from, to int, length int64) {
		if core[from] == problem.None {
			return
		}
		d := distance[from] + length
		isNearer := d < distance[to] || d == distance[to] && core[from] < core[to]
		if core[to] == problem.None || isNearer {
			core[to], distance[to] = core[from], d
		}
	}
	for _, v := range slices.Backward(linked) {
		s := &f.Switches[v]
		offer(int(v), s.Parent, s.Distance)
	}
	for _, v := range linked {
		s := &f.Switches[v]
		offer(s.Parent, int(v), s.Distance)
	}
	return core, distance
}

// CableToNearest gives each switch that needs one a cable to its nearest core, without regard to ports.
// No cable leaves a cut switch for its parent.
func (f *Forest) CableToNearest(cores, cuts []int) []problem.Cable {
	nearest, distance := f.Nearest(cores, cuts...)
	for _, c := range cores {
		nearest[c] = problem.None
	}
	cables := make([]problem.Cable, 0, len(f.Switches)-len(cores))
	for v, core := range nearest {
		if core != problem.None && f.Switches[v].Weight > 0 {
			cables = append(cables, problem.Cable{Switch: int32(v), Core: int32(core), Distance: distance[v]})
		}
	}
	return cables
}
