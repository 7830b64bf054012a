package reference

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
)

// spare is what each core has left, by switch: its ports, and its room for load. Other switches have none.
type spare struct {
	ports, room []int64
	loads       []int64 // all 0 without the rule
}

// spareOf is what some cores have before any cable is laid.
func spareOf(p problem.Problem, cores []problem.Core) spare {
	n := len(p.Switches)
	s := spare{ports: make([]int64, n), room: make([]int64, n), loads: make([]int64, n)}
	copy(s.loads, p.Loads)
	for _, core := range cores {
		model := modelsAt(p, core.Switch)[core.Model]
		s.ports[core.Switch] = model.Ports
		if p.Loads != nil {
			s.room[core.Switch] = model.MaxLoad - p.Loads[core.Switch]
		}
	}
	return s
}

func (s spare) take(cables []problem.Cable) {
	for _, c := range cables {
		s.ports[c.Core]--
		s.room[c.Core] -= s.loads[c.Switch]
	}
}

func (s spare) release(cables []problem.Cable) {
	for _, c := range cables {
		s.ports[c.Core]++
		s.room[c.Core] += s.loads[c.Switch]
	}
}

func (s spare) isOverdrawn() bool { return slices.Min(s.ports) < 0 || slices.Min(s.room) < 0 }
