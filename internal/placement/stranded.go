package placement

import (
	"fmt"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/topology"
)

// Where single switches are why no plan exists, the error has a line for each: its place, and the rule that it fails.

// listSwitches writes the first few of count lines under an opening. Each line is about a switch.
func (m *model) listSwitches(opening string, count int, line func(i int) (v int, why string)) string {
	lines := []string{opening}
	for i := range min(count, document.MaxErrors) {
		v, why := line(i)
		sw := &m.Switches[v]
		lines = append(lines, fmt.Sprintf("  %s: switch %s %s.", sw.At, document.Quote(sw.Name), why))
	}
	if count > document.MaxErrors {
		lines = append(lines, fmt.Sprintf("  And %s more.", document.Count(count-document.MaxErrors)))
	}
	return strings.Join(lines, "\n")
}

func (m *model) stranded(stranded []problem.Stranded) string {
	return m.listSwitches(strandedOpening(stranded), len(stranded), func(i int) (int, string) {
		return stranded[i].Switch, m.whyStranded(stranded[i])
	})
}

func strandedOpening(stranded []problem.Stranded) string {
	count := document.Plural(len(stranded), "switch")
	needsApart := slices.ContainsFunc(stranded, func(s problem.Stranded) bool { return s.Apart != 0 })
	isOutOfReach := slices.ContainsFunc(stranded, func(s problem.Stranded) bool { return s.Apart != problem.NoWayApart })
	switch {
	case needsApart && isOutOfReach:
		return "Too few allowed cores can reach " + count + " by diverse_routes. " +
			"Raise max_distance, allow another switch to be upgraded, add a duct, or settle for core_uplinks 1."
	case needsApart:
		return "Too few allowed cores can reach " + count + " by diverse_routes. " +
			"Allow another switch to be upgraded, add a duct, or settle for core_uplinks 1."
	case slices.ContainsFunc(stranded, func(s problem.Stranded) bool { return s.Second }):
		return "Too few allowed cores can reach " + count + ". Raise max_distance, or allow a nearer switch to be upgraded."
	}
	return "No allowed core can reach " + count + ". Raise max_distance, or allow a nearer switch to be upgraded."
}

func (m *model) whyStranded(s problem.Stranded) string {
	switch {
	case s.Apart != 0:
		return m.whyNotApart(s)
	case s.Nearest == problem.None && s.Second:
		return "has core_uplinks 2, but only one switch in its site can be a core"
	case s.Nearest == problem.None:
		return "has no switch in its site that can be a core"
	}
	nearest := "the nearest, " + m.quote(s.Nearest)
	if s.Second {
		nearest = "the nearest second core, " + m.quote(s.Nearest)
	}
	if s.Distance > m.problem.Switches[s.Switch].Reach {
		return fmt.Sprintf("has max_distance %s, but %s, is %s away", m.Switches[s.Switch].MaxDistance, nearest, m.distance(s.Distance))
	}
	return fmt.Sprintf("needs a run of %s to %s, but %s", m.distance(s.Distance), nearest, longestOf("cable", m.CableTypes))
}

func (m *model) whyNotApart(s problem.Stranded) string {
	switch s.Apart {
	case problem.NoWayApart:
		return "has core_uplinks 2, but no second core by a diverse route: " +
			"its ways to any two allowed cores share a link or a switch that is not one of its chokepoints"
	case problem.KeptInTheWay:
		return fmt.Sprintf("has a built cable to %s that leaves no diverse route to a second core within reach, "+
			"and that cannot be laid anew", m.quote(s.Nearest))
	case problem.ApartTooLong:
	}
	need := fmt.Sprintf("needs a run of %s to %s for its two cables to be diverse", m.distance(s.Distance), m.quote(s.Nearest))
	if s.Distance > m.problem.Switches[s.Switch].Reach {
		return fmt.Sprintf("%s, but has max_distance %s", need, m.Switches[s.Switch].MaxDistance)
	}
	return need + ", but " + longestOf("cable", m.CableTypes)
}

// noTrunk is for cores that every plan must have.
func (m *model) noTrunk(cores []problem.Untrunked) string {
	opening := fmt.Sprintf("No type spans a trunk of %s that the plan must have. "+
		"Add a type that does to trunk_types, or name a nearer gateway.", document.Plural(len(cores), "core"))
	return m.untrunked(opening, cores)
}

// leftOut is for switches that a plan might have had as cores.
func (m *model) leftOut(sites []problem.Untrunked) string {
	opening := fmt.Sprintf("For want of a type that spans a trunk, %s cannot be upgraded. "+
		"A longer type in trunk_types may mend this.", document.Plural(len(sites), "switch"))
	return m.untrunked(opening, sites)
}

func (m *model) untrunked(opening string, switches []problem.Untrunked) string {
	return m.listSwitches(opening, len(switches), func(i int) (int, string) {
		u := switches[i]
		return u.Switch, fmt.Sprintf("needs a trunk of %s to the gateway %s, but %s",
			m.distance(u.Distance), m.quote(u.Gateway), longestOf("trunk", trunkTypesOf(m.Network)))
	})
}

// longestOf tells how far a catalogue reaches. It is not empty.
func longestOf(noun string, types []topology.CableType) string {
	longest := slices.MaxFunc(types, func(a, b topology.CableType) int { return a.MaxDistance.Compare(b.MaxDistance) })
	return fmt.Sprintf("the longest %s type, %s, spans %s", noun, document.Quote(longest.Name), longest.MaxDistance)
}

func (m *model) quote(v int) string { return document.Quote(m.Switches[v].Name) }
