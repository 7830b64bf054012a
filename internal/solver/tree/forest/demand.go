package forest

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
)

// LimitsPorts reports whether any switch could run out of ports.
func (f *Forest) LimitsPorts() bool {
	return slices.ContainsFunc(f.Switches, func(s problem.Switch) bool { return s.Ports < int64(len(f.Switches)) })
}

// CommonWeight is the cost of a unit of distance, if that is the same for all
// switches that need a core.
func (f *Forest) CommonWeight() (weight int64, equal bool) {
	weight = problem.None
	for v := range f.Switches {
		if w := f.Switches[v].Weight; w > 0 {
			if weight != problem.None && weight != w*f.Rate {
				return 0, false
			}
			weight = w * f.Rate
		}
	}
	return weight, true
}

// PortsOf is the ports of v, cut to what its site could use.
func (f *Forest) PortsOf(v int) int {
	return int(min(f.Switches[v].Ports, int64(f.Demand[f.Site[v]])))
}

// DemandOf is the cables that v needs if it is not a core.
func (f *Forest) DemandOf(v int) int { return f.Switches[v].Need() }

// CoresForSites counts the required cores, the sites that need a core, and the
// fewest cores that satisfy both.
func (f *Forest) CoresForSites() (required, sites, fewest int) {
	hasCore := make([]bool, len(f.Demand))
	for v, role := range f.Roles {
		if role == problem.Required {
			required++
			hasCore[f.Site[v]] = true
		}
	}
	fewest = required
	for site, demand := range f.Demand {
		if demand > 0 {
			sites++
			if !hasCore[site] {
				fewest++
			}
		}
	}
	return required, sites, fewest
}
