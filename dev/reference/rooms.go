package reference

import "terraform-provider-coreplan/internal/solver/problem"

// RoomsInReach gives, for each switch that may be a core and that a lone cable from v would reach, the most load
// that any of its models takes beside its own. v is among them if it may be a core itself. The problem has loads.
func RoomsInReach(p problem.Problem, v int) map[int]int64 {
	n := newNetwork(p)
	rooms := map[int]int64{}
	for site, s := range p.Switches {
		_, _, hasTrunks := n.trunksOf([]problem.Core{{Switch: site}})
		cable := laying{n.plainRun(int32(v), int32(site))}
		isInReach := site == v || n.priceCables(int32(v), cable).cost[0] < infinite
		if s.Role == problem.Forbidden || !hasTrunks || !isInReach {
			continue
		}
		for _, model := range modelsAt(p, site) {
			rooms[site] = max(rooms[site], model.MaxLoad-p.Loads[site])
		}
	}
	return rooms
}
