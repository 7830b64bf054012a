package placement

import (
	"fmt"
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/topology"
)

// Where the loads of single switches are why no plan exists, the error gives each with the max_load that would do.

// overloadedCores lists the cores that every plan must have, and that cannot carry their own loads.
func (m *model) overloadedCores() []int {
	isOptional := func(v int) bool { return m.Switches[v].Role == topology.Upgradable }
	return slices.DeleteFunc(catalogueOf(m.Network).overloaded(), isOptional)
}

// cannotCarryOwn is for those cores.
func (m *model) cannotCarryOwn(cores []int) string {
	opening := fmt.Sprintf("The plan must have %s whose own load is above its max_load. Raise max_load to at least that load.",
		document.Plural(len(cores), "core"))
	return m.listOverloaded(opening, cores)
}

// lostToLoads lists the switches that their own loads keep from being cores, where more candidates might mend an obstacle.
func (m *model) lostToLoads(e *problem.InfeasibleError) []int {
	isBeyondHelp := e.Obstacle == problem.TooManyRequired || e.Obstacle == problem.TooManySites || e.Obstacle == problem.NoTrunk
	if isBeyondHelp {
		return nil
	}
	isListed := make(map[int]bool, len(e.Heavy))
	for _, heavy := range e.Heavy {
		isListed[heavy.Switch] = true
	}
	return slices.DeleteFunc(catalogueOf(m.Network).overloaded(), func(v int) bool { return isListed[v] })
}

// leftOutForLoads is for switches that a plan might have had as cores.
func (m *model) leftOutForLoads(sites []int) string {
	opening := fmt.Sprintf("A core carries its own load too, so %s cannot be upgraded. A greater max_load may mend this.",
		document.Plural(len(sites), "switch"))
	return m.listOverloaded(opening, sites)
}

func (m *model) listOverloaded(opening string, switches []int) string {
	models := catalogueOf(m.Network)
	return m.listSwitches(opening, len(switches), func(i int) (int, string) {
		v := switches[i]
		return v, fmt.Sprintf("has load %s, but as a core can carry at most %s", m.Switches[v].Load, models.greatestLoad(v))
	})
}

func (m *model) tooHeavy(heavy []problem.Heavy) string {
	cores := "No allowed core has"
	if slices.ContainsFunc(heavy, func(h problem.Heavy) bool { return h.Second }) {
		cores = "Too few allowed cores have"
	}
	opening := fmt.Sprintf("%s room for the load of %s. Raise max_load, or allow another switch to be upgraded.",
		cores, document.Plural(len(heavy), "switch"))
	models := catalogueOf(m.Network)
	return m.listSwitches(opening, len(heavy), func(i int) (int, string) {
		return heavy[i].Switch, m.whyHeavy(heavy[i], models)
	})
}

func (m *model) whyHeavy(h problem.Heavy, models catalogue) string {
	load := m.Switches[h.Switch].Load
	siteLoad := m.Switches[h.Site].Load
	room := models.greatestLoad(h.Site).Sub(siteLoad) // h.Room lacks the digits that no load has
	core := "core"
	if h.Second {
		core = "second core"
	}
	why := fmt.Sprintf("has load %s, but the %s with the most room for it, %s, can take %s. It takes a max_load of at least %s there",
		load, core, m.quote(h.Site), room, siteLoad.Add(load))
	if models.isOverloaded(h.Switch) {
		why += fmt.Sprintf(", or of %s at %s itself", load, m.quote(h.Switch))
	}
	return why
}
