package diagnose

import (
	"fmt"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement/scaling"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/topology"
)

func whyInfeasible(in *scaling.Instance, e *problem.InfeasibleError) document.Phrase {
	said := document.Say("%s", reason(in, e))
	if e.Obstacle == problem.PortsNeedMore || e.Obstacle == problem.LoadsNeedMore || e.Obstacle == problem.TooHeavy {
		said = afterHeadroom(in, said)
	}
	note := func(line any) { said = document.Say("%s\n%s", said, line) }
	if e.Obstacle != problem.NoTrunk && len(e.Untrunked) > 0 {
		note(leftOutForTrunks(in, e.Untrunked))
	}
	if sites := lostToLoads(in, e); len(sites) > 0 {
		note(leftOutForLoads(in, sites))
	}
	if dependsOnPairs(in, e) {
		note(longerPairs)
	}
	if cores := replaceable(in, e); len(cores) > 0 {
		note(offerToReplace(in, cores))
	}
	if len(in.LinksOf(topology.Dropped)) > 0 {
		note(in.Cuts())
	}
	return said
}

const longerPairs = "Of the diverse routes to two ends, only the pairs with the least total length are tried. " +
	"A longer pair might keep within the reach."

// dependsOnPairs reports whether the reach of some pair of diverse routes may be what is in the way.
func dependsOnPairs(in *scaling.Instance, e *problem.InfeasibleError) bool {
	if in.DiverseRoutes && in.GatewayUplinks == 2 && len(e.Untrunked) > 0 {
		return true
	}
	switch e.Obstacle {
	case problem.OutOfReach:
		return slices.ContainsFunc(e.Stranded, func(s problem.Stranded) bool { return s.Diversity == problem.PairTooLong })
	case problem.ReachNeedsMore, problem.RulesNeedMore, problem.TooDear:
		return in.Problem.HasDiverse() && len(reachLimits(in)) > 0
	default:
		return false
	}
}

func reason(in *scaling.Instance, e *problem.InfeasibleError) string {
	allowed := document.Plural(in.MaxCores, "core")
	fewest := "It takes at least " + document.Plural(e.Fewest, "core") + orMore(e)
	switch e.Obstacle {
	case problem.TooManyRequired:
		return tooManyFixed(in, document.Plural(e.Count, "core"), fewest)
	case problem.TooManySites:
		return fmt.Sprintf("No plan with %s gives each of the %s a core of its own%s. %s", allowed, document.Plural(e.Count, "site"), besideFixedCores(in), fewest)
	case problem.TooFewCandidates:
		return tooFewCandidates(in, e.Count)
	case problem.OutOfReach:
		return unreachable(in, e.Stranded)
	case problem.PortsNeedMore:
		return shortOfPorts(in, e, allowed, fewest)
	case problem.TooDear:
		return tooDear(in, e)
	case problem.NoTrunk:
		return noTrunk(in, e.Untrunked)
	case problem.TooHeavy:
		return tooHeavy(in, e.Heavy)
	case problem.LoadsNeedMore:
		return shortOfRoom(in, e, allowed, fewest)
	case problem.ReachNeedsMore, problem.RulesNeedMore:
	}
	if e.Fewest == 0 {
		return fmt.Sprintf("No plan %s, with any number of cores. %s, or allow more switches to be upgraded.", rules(in, e), loosen(in, e))
	}
	return fmt.Sprintf("No plan with %s %s. %s", allowed, rules(in, e), fewest)
}

func loosen(in *scaling.Instance, e *problem.InfeasibleError) string {
	switch {
	case !in.HasLoads || e.Obstacle == problem.ReachNeedsMore:
		return "Loosen one of those rules"
	case hasOnlyLoads(in):
		return "Raise max_load"
	}
	return "Raise max_load, loosen another of those rules"
}

// hasOnlyLoads reports whether max_load is the one rule on which core a switch may use.
func hasOnlyLoads(in *scaling.Instance) bool {
	return len(reachLimits(in)) == 0 && !limitsPorts(in) && !in.Problem.HasDual()
}

func tooDear(in *scaling.Instance, e *problem.InfeasibleError) string {
	plan := "No plan"
	if in.HasLoads {
		plan = "No plan that carries the loads"
	}
	return fmt.Sprintf("%s keeps its upgrades within max_upgrade_cost, which is %s. It takes at least %s%s", plan, in.MaxUpgradeCost, in.Money(e.Cheapest), orMore(e))
}

func tooManyFixed(in *scaling.Instance, cores, fewest string) string {
	if in.Built == nil {
		return fmt.Sprintf("existing_cores and required_cores name %s, but max_cores is %d. %s", cores, in.MaxCores, fewest)
	}
	return fmt.Sprintf("The plan has %s that are built or required, but max_cores is %d. %s To retire a core of the built plan, list it in forbidden_cores.", cores, in.MaxCores, fewest)
}

// orMore ends a sentence that gives the number which mends a problem.
func orMore(e *problem.InfeasibleError) string {
	if e.IsBound {
		return ", and perhaps more: that is only a bound."
	}
	return "."
}

// reachLimits names the limits on the length of a cable.
func reachLimits(in *scaling.Instance) (reaches []string) {
	if anySwitch(in, problem.HasReach) {
		reaches = append(reaches, "its max_distance")
	}
	if slices.ContainsFunc(in.Problem.CableTypes, func(t problem.CableType) bool { return t.Reach != problem.Unlimited }) {
		reaches = append(reaches, "the reach of the cable types")
	}
	return reaches
}

// rules says what a plan would have to do.
func rules(in *scaling.Instance, e *problem.InfeasibleError) string {
	const ofCores = "keeps every core within its max_load"
	switch {
	case !in.HasLoads || e.Obstacle == problem.ReachNeedsMore:
		return switchRules(in, e)
	case hasOnlyLoads(in):
		return ofCores
	}
	return switchRules(in, e) + " and " + ofCores
}

func limitsPorts(in *scaling.Instance) bool {
	return anySwitch(in, hasPorts) || slices.ContainsFunc(in.Models, func(model topology.Model) bool { return model.Ports != topology.NoLimit })
}

// switchRules says what a plan would have to do for each switch.
func switchRules(in *scaling.Instance, e *problem.InfeasibleError) string {
	within := ""
	if reaches := reachLimits(in); len(reaches) > 0 {
		within = " within " + strings.Join(reaches, " and ")
	}
	uplinks := "its core_uplinks"
	if in.Problem.HasDiverse() {
		uplinks += " by diverse_routes"
	}
	ports := limitsPorts(in)
	dual := in.Problem.HasDual()
	switch {
	case e.Obstacle == problem.ReachNeedsMore || !ports && !dual:
		return "keeps every switch" + within
	case !dual:
		return "finds every switch a free port" + within
	case !ports:
		return "gives every switch " + uplinks + within
	}
	return "finds every switch free ports for " + uplinks + within
}

func shortOfPorts(in *scaling.Instance, e *problem.InfeasibleError, allowed, fewest string) string {
	needy := document.Plural(e.Count, "switch")
	if in.Problem.HasDual() {
		needy = document.Plural(e.Count, "cable")
	}
	shortage := fmt.Sprintf("%s would need a port, and the cores have at best %s for them.", needy, document.Plural(e.Ports, "port"))
	if e.Fewest == 0 {
		return "No plan has enough ports: " + shortage + " No number of cores would do; raise ports, or allow more switches to be upgraded."
	}
	return fmt.Sprintf("No plan with %s has enough ports: %s %s", allowed, shortage, fewest)
}

func shortOfRoom(in *scaling.Instance, e *problem.InfeasibleError, allowed, fewest string) string {
	loads := "the loads"
	if in.Problem.HasDual() {
		loads = "the loads, backups included,"
	}
	shortage := fmt.Sprintf("%s add up to %s, and the cores can carry at best %s.", loads, in.Load(e.Load), in.Load(e.MaxLoad))
	if e.Fewest == 0 {
		return "No plan keeps within max_load: " + shortage + " No number of cores would do; raise max_load, or allow more switches to be upgraded."
	}
	return fmt.Sprintf("No plan with %s keeps within max_load: %s %s", allowed, shortage, fewest)
}

func tooFewCandidates(in *scaling.Instance, count int) string {
	if !slices.ContainsFunc(in.Switches, func(s topology.Switch) bool { return !s.IsJunction }) {
		return "The drawing has lines, but no point that could be a core. Draw each switch as a point. If the buildings are outlines, give their centroids instead."
	}
	need := fmt.Sprintf("A plan needs at least %s (min_cores)", document.Plural(in.MinCores, "core"))
	if count == 0 {
		return need + ", but no switch can be one. Allow more switches to be upgraded."
	}
	return fmt.Sprintf("%s, but only %s can be one. Allow more switches to be upgraded, or lower min_cores to %d.", need, document.Plural(count, "switch"), count)
}

func besideFixedCores(in *scaling.Instance) string {
	if anySwitch(in, func(s problem.Switch) bool { return s.Role == problem.Required }) {
		return " and keeps the existing and required cores"
	}
	return ""
}

func anySwitch(in *scaling.Instance, test func(problem.Switch) bool) bool {
	return slices.ContainsFunc(in.Problem.Switches, test)
}

func hasPorts(s problem.Switch) bool { return s.Ports != problem.Unlimited }
