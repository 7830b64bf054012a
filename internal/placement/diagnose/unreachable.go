package diagnose

import (
	"fmt"
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement/scaling"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/topology"
)

func unreachable(in *scaling.Instance, stranded []problem.Stranded) string {
	return listSwitches(in, unreachableOpening(stranded), len(stranded), func(i int) (int, string) {
		return stranded[i].Switch, whyUnreachable(in, stranded[i])
	})
}

func unreachableOpening(stranded []problem.Stranded) string {
	count := document.Plural(len(stranded), "switch")
	needsDiverse := slices.ContainsFunc(stranded, func(s problem.Stranded) bool { return s.Diversity != 0 })
	isOutOfReach := slices.ContainsFunc(stranded, func(s problem.Stranded) bool { return s.Diversity != problem.NoDiversePair })
	switch {
	case needsDiverse && isOutOfReach:
		return "Too few allowed cores can reach " + count + " by diverse_routes. " +
			"Raise max_distance, allow another switch to be upgraded, add a duct, or settle for core_uplinks 1."
	case needsDiverse:
		return "Too few allowed cores can reach " + count + " by diverse_routes. " +
			"Allow another switch to be upgraded, add a duct, or settle for core_uplinks 1."
	case slices.ContainsFunc(stranded, func(s problem.Stranded) bool { return s.Second }):
		return "Too few allowed cores can reach " + count + ". Raise max_distance, or allow a nearer switch to be upgraded."
	}
	return "No allowed core can reach " + count + ". Raise max_distance, or allow a nearer switch to be upgraded."
}

func whyUnreachable(in *scaling.Instance, s problem.Stranded) string {
	switch {
	case s.Diversity != 0:
		return whyNotApart(in, s)
	case s.Nearest == problem.None && s.Second:
		return "has core_uplinks 2, but only one switch in its site can be a core"
	case s.Nearest == problem.None:
		return "has no switch in its site that can be a core"
	}
	nearest := "the nearest, " + quote(in, s.Nearest)
	if s.Second {
		nearest = "the nearest second core, " + quote(in, s.Nearest)
	}
	if isBeyondOwnReach(in, s) {
		return fmt.Sprintf("has max_distance %s, but %s, is %s away%s", in.Switches[s.Switch].MaxDistance, nearest, in.Distance(s.Distance), plusSlack(in))
	}
	return fmt.Sprintf("needs a run of %s%s to %s, but %s", in.Distance(s.Distance), plusSlack(in), nearest, longestOf("cable", in.CableTypes))
}

func isBeyondOwnReach(in *scaling.Instance, s problem.Stranded) bool {
	return s.Distance > in.Problem.Switches[s.Switch].Reach-in.Problem.CableSlack
}

// plusSlack follows the length of a route. It is empty if there is no slack.
func plusSlack(in *scaling.Instance) string {
	if in.Slack.IsZero() {
		return ""
	}
	return fmt.Sprintf(" (plus %s of slack)", in.Slack)
}

func whyNotApart(in *scaling.Instance, s problem.Stranded) string {
	switch s.Diversity {
	case problem.NoDiversePair:
		return "has core_uplinks 2, but no second core by a diverse route: " +
			"its ways to any two allowed cores share a link or a switch that is not one of its chokepoints"
	case problem.KeptInTheWay:
		return fmt.Sprintf("has a built cable to %s that leaves no diverse route to a second core within reach, "+
			"and that cannot be laid anew", quote(in, s.Nearest))
	case problem.PairTooLong:
	}
	need := fmt.Sprintf("needs a run of %s%s to %s for its two cables to be diverse", in.Distance(s.Distance), plusSlack(in), quote(in, s.Nearest))
	if isBeyondOwnReach(in, s) {
		return fmt.Sprintf("%s, but has max_distance %s", need, in.Switches[s.Switch].MaxDistance)
	}
	return need + ", but " + longestOf("cable", in.CableTypes)
}

// noTrunk is for cores that every plan must have.
func noTrunk(in *scaling.Instance, cores []problem.Untrunked) string {
	opening := fmt.Sprintf("No type spans a trunk of %s that the plan must have. "+
		"Add a type that does to trunk_types, or name a nearer gateway.", document.Plural(len(cores), "core"))
	return listUntrunked(in, opening, cores)
}

// leftOutForTrunks is for switches that a plan might have had as cores.
func leftOutForTrunks(in *scaling.Instance, sites []problem.Untrunked) string {
	opening := fmt.Sprintf("For want of a type that spans a trunk, %s cannot be upgraded. "+
		"A longer type in trunk_types may mend this.", document.Plural(len(sites), "switch"))
	return listUntrunked(in, opening, sites)
}

func listUntrunked(in *scaling.Instance, opening string, switches []problem.Untrunked) string {
	return listSwitches(in, opening, len(switches), func(i int) (int, string) {
		u := switches[i]
		return u.Switch, fmt.Sprintf("needs a trunk of %s%s to the gateway %s, but %s",
			in.Distance(u.Distance), plusSlack(in), quote(in, u.Gateway), longestOf("trunk", in.OrPlain(in.TrunkTypes)))
	})
}

// longestOf tells how far a catalogue reaches. It is not empty.
func longestOf(noun string, types []topology.CableType) string {
	longest := slices.MaxFunc(types, func(a, b topology.CableType) int { return a.MaxDistance.Compare(b.MaxDistance) })
	return fmt.Sprintf("the longest %s type, %s, spans %s", noun, document.Quote(longest.Name), longest.MaxDistance)
}
