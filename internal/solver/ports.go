package solver

import "slices"

// Port limits are met by a ladder of relaxations. Each finds the best cores for
// an easier problem; if those cores can be cabled under all the rules for the
// same money, no plan can come before them, ties included.

// respectPorts turns the best cores without port limits into the best plan with them.
func (s *solver) respectPorts(relaxed sample) (Plan, error) {
	plan := s.cableToNearest(relaxed)
	if !s.spend(stepsPerJoin * len(s.switches)) {
		return Plan{}, s.err
	}
	if s.fitsPorts(plan) {
		return plan, nil
	}
	if err := s.checkPorts(); err != nil {
		return Plan{}, err
	}
	if weight, equal := s.commonWeight(); equal {
		var err error
		if relaxed, err = s.chooseCoresByFlow(weight); err != nil {
			return Plan{}, err
		}
	}
	cabling, ok := s.assign(relaxed.cores)
	if s.err != nil {
		return Plan{}, s.err
	}
	if !ok || cabling.cost() != relaxed.money {
		var err error
		if cabling, err = s.enumerate(); err != nil {
			return Plan{}, err
		}
	}
	return cabling.plan()
}

func (t *tree) limitsPorts() bool {
	return slices.ContainsFunc(t.switches, func(s Switch) bool { return s.Ports < int64(len(t.switches)) })
}

func (t *tree) fitsPorts(plan Plan) bool {
	used := make([]int32, len(t.switches))
	for _, core := range plan.Serving {
		if core == None {
			continue
		}
		if used[core]++; int64(used[core]) > t.switches[core].Ports {
			return false
		}
	}
	return true
}

// commonWeight is the cost of a unit of distance, if that is the same for all
// switches that need a core.
func (t *tree) commonWeight() (weight int64, equal bool) {
	weight = None
	for v := range t.switches {
		if w := t.switches[v].Weight; w > 0 {
			if weight != None && weight != w*t.rate {
				return 0, false
			}
			weight = w * t.rate
		}
	}
	return weight, true
}

// portsOf is the ports of v, cut to what its site could use.
func (t *tree) portsOf(v int) int {
	return int(min(t.switches[v].Ports, int64(t.demand[t.site[v]])))
}

// demandOf is 1 if v needs a core, and 0 if it is passive.
func (t *tree) demandOf(v int) int { return int(min(t.switches[v].Weight, 1)) }
