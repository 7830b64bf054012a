package feasible

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

// Loads returns a [*problem.InfeasibleError] if some switch is too heavy for the cores within its reach, or if
// the allowed count cannot carry the sum. It also returns the fewest cores that can. The mesh has passed [CheckMesh].
func Loads(m *mesh.Mesh, meter *work.Meter) (fewest int, err error) {
	rooms := make([]int64, len(m.Switches))
	for v := range rooms {
		for model := range m.ModelsAt(v) {
			rooms[v] = max(rooms[v], m.RoomOf(problem.Core{Switch: v, Model: model}))
		}
	}
	heavy := heavyIn(m, rooms, meter)
	if err := meter.Err(); err != nil {
		return 0, err
	}
	if len(heavy) > 0 {
		return 0, &problem.InfeasibleError{Obstacle: problem.TooHeavy, Heavy: heavy}
	}
	return countLoads(m, rooms)
}

func heavyIn(m *mesh.Mesh, rooms []int64, meter *work.Meter) (heavy []problem.Heavy) {
	least := int64(problem.Unlimited)
	for v, room := range rooms {
		if m.Switches[v].Role != problem.Forbidden {
			least = min(least, room)
		}
	}
	explorer := m.NewExplorer()
	for v := range int32(len(rooms)) {
		if m.Switches[v].Role != problem.Forbidden || m.Loads[v] <= least {
			continue
		}
		h, isHeavy := weigh(m, explorer, v, rooms)
		if !meter.Spend(explorer.Steps) {
			return nil
		}
		if isHeavy {
			heavy = append(heavy, h)
		}
	}
	return heavy
}

// weigh looks for enough cores with room for a switch, and reports whether there are too few.
func weigh(m *mesh.Mesh, explorer *mesh.Explorer, v int32, rooms []int64) (problem.Heavy, bool) {
	h := problem.Heavy{Switch: int(v), Site: problem.None}
	found := 0
	consider := func(site int32) {
		switch {
		case rooms[site] >= m.Loads[v]:
			found++
		case h.Site == problem.None || rooms[site] > h.Room:
			h.Site = int(site)
			h.Room = rooms[site]
		}
	}
	for _, cable := range m.BuiltFrom(v) {
		consider(cable.Core)
	}
	isKept := func(site int32) bool {
		return slices.ContainsFunc(m.BuiltFrom(v), func(c problem.Cable) bool { return c.Core == site })
	}
	for site, distance := range explorer.From(v) {
		if _, _, ok := m.NewCable(v, distance); !ok || found >= m.Need(int(v)) {
			break
		}
		if m.Switches[site].Role != problem.Forbidden && !isKept(site) {
			consider(site)
		}
	}
	h.Second = found > 0
	return h, found < m.Need(int(v)) && h.Site != problem.None
}

// carrier is a core, and how much it takes off what the others have to carry: its own cables' loads, and its room.
type carrier struct {
	site        int
	own, covers int64
}

// countLoads takes the required cores and then, while a part is short, those that cover the most.
func countLoads(m *mesh.Mesh, rooms []int64) (fewest int, err error) {
	short := make([]int64, m.Parts)
	var cores []carrier
	for v, s := range m.Switches {
		own := m.Loads[v] * int64(m.Need(v))
		short[m.Part[v]] += own
		if s.Role != problem.Forbidden {
			cores = append(cores, carrier{site: v, own: own, covers: problem.CappedSum(own, rooms[v])})
		}
	}
	slices.SortStableFunc(cores, func(a, b carrier) int {
		return cmp.Or(cmp.Compare(m.Switches[b.site].Role, m.Switches[a.site].Role), cmp.Compare(b.covers, a.covers))
	})
	needs := slices.Clone(short)
	cores = slices.DeleteFunc(cores, func(core carrier) bool {
		part := m.Part[core.site]
		isSpare := short[part] == 0 && m.Switches[core.site].Role != problem.Required
		short[part] = max(short[part]-core.covers, 0)
		return isSpare
	})
	isEnough := slices.Max(short) == 0
	if isEnough && len(cores) <= m.MaxCores {
		return len(cores), nil
	}
	shortage := shortageOf(m, needs, cores[:min(len(cores), m.MaxCores)])
	if isEnough {
		shortage.Fewest = len(cores)
	}
	return 0, shortage
}

// shortageOf sums what some cores would have to carry and what they can, in the parts where that is less.
func shortageOf(m *mesh.Mesh, loads []int64, cores []carrier) *problem.InfeasibleError {
	limits := make([]int64, m.Parts)
	for _, core := range cores {
		part := m.Part[core.site]
		loads[part] += m.Loads[core.site] - core.own
		limits[part] = problem.CappedSum(limits[part], core.covers-core.own+m.Loads[core.site])
	}
	shortage := &problem.InfeasibleError{Obstacle: problem.LoadsNeedMore}
	for part, load := range loads {
		if load > limits[part] {
			shortage.Load += load
			shortage.MaxLoad += limits[part]
		}
	}
	return shortage
}
