package placement

import (
	"fmt"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/topology/field"
)

// NoPlanError says why no plan meets the rules, with the number that mends it.
type NoPlanError struct{ Reason document.Phrase }

func (e *NoPlanError) Error() string { return e.Reason.Text }

// Phrase is the reason.
func (e *NoPlanError) Phrase() document.Phrase { return e.Reason }

func (m *model) obstacle(e *problem.InfeasibleError) document.Phrase {
	said := document.Say("%s", m.reason(e))
	note := func(line any) { said = document.Say("%s\n%s", said, line) }
	if e.Obstacle != problem.NoTrunk && len(e.Untrunked) > 0 {
		note(m.leftOut(e.Untrunked))
	}
	if m.hangsOnPairs(e) {
		note(longerPairs)
	}
	if cores := m.replaceable(e); len(cores) > 0 {
		note(document.Say("core_models has a model with more ports than these built cores have: %s. Set %s to let a plan replace them.",
			document.QuoteAll(cores), field.ReplaceCores.TurnedOn()))
	}
	if len(m.DroppedLinks) > 0 {
		note(m.Cuts())
	}
	return said
}

const longerPairs = "Of the diverse routes to two ends, only the pair with the least total length is tried. " +
	"A longer pair might keep within the reach."

// hangsOnPairs reports whether the reach of some pair of diverse routes may be what is in the way.
func (m *model) hangsOnPairs(e *problem.InfeasibleError) bool {
	if m.DiverseRoutes && m.GatewayUplinks == 2 && len(e.Untrunked) > 0 {
		return true
	}
	switch e.Obstacle {
	case problem.OutOfReach:
		return slices.ContainsFunc(e.Stranded, func(s problem.Stranded) bool { return s.Apart == problem.ApartTooLong })
	case problem.ReachNeedsMore, problem.RulesNeedMore, problem.TooDear:
		return m.problem.HasDiverse() && len(m.reaches()) > 0
	default:
		return false
	}
}

// replaceable names the built cores that replace_cores would give more ports, where a want of those may be in the way.
func (m *model) replaceable(e *problem.InfeasibleError) (cores []string) {
	mayLackPorts := e.Obstacle == problem.PortsNeedMore || e.Obstacle == problem.RulesNeedMore || e.Obstacle == problem.TooDear
	if m.ReplaceCores || !mayLackPorts {
		return nil
	}
	byPrice := modelsByPrice(m.Network)
	for v := range m.Switches {
		if len(largerModels(m.Network, v, byPrice)) > 0 {
			cores = append(cores, m.Switches[v].Name)
		}
	}
	return cores
}

func (m *model) reason(e *problem.InfeasibleError) string {
	allowed := document.Plural(m.MaxCores, "core")
	fewest := "It takes at least " + document.Plural(e.Fewest, "core") + orMore(e)
	switch e.Obstacle {
	case problem.TooManyRequired:
		return fmt.Sprintf("%s name %s, but max_cores is %d. %s", m.fixingSettings(), document.Plural(e.Count, "core"), m.MaxCores, fewest)
	case problem.TooManySites:
		return fmt.Sprintf("No plan with %s gives each of the %s a core of its own%s. %s", allowed, document.Plural(e.Count, "site"), m.besideFixedCores(), fewest)
	case problem.TooFewCandidates:
		return fmt.Sprintf("A plan needs at least %s (min_cores), but %s can be one. Allow more switches to be upgraded%s.",
			document.Plural(m.MinCores, "core"), onlySwitches(e.Count), orLower(e.Count))
	case problem.OutOfReach:
		return m.stranded(e.Stranded)
	case problem.PortsNeedMore:
		return m.shortOfPorts(e, allowed, fewest)
	case problem.TooDear:
		return m.tooDear(e)
	case problem.NoTrunk:
		return m.noTrunk(e.Untrunked)
	case problem.ReachNeedsMore, problem.RulesNeedMore:
	}
	if e.Fewest == 0 {
		return fmt.Sprintf("No plan %s, with any number of cores. Loosen one of those rules, or allow more switches to be upgraded.", m.rules(e))
	}
	return fmt.Sprintf("No plan with %s %s. %s", allowed, m.rules(e), fewest)
}

func (m *model) tooDear(e *problem.InfeasibleError) string {
	return fmt.Sprintf("No plan keeps its upgrades within max_upgrade_cost, which is %s. It takes at least %s%s", m.MaxUpgradeCost, m.money(e.Cheapest), orMore(e))
}

func (m *model) fixingSettings() string {
	if m.Built != nil {
		return "built_plan, existing_cores and required_cores"
	}
	return "existing_cores and required_cores"
}

// orMore ends a sentence that gives the number which mends a problem.
func orMore(e *problem.InfeasibleError) string {
	if e.IsBound {
		return ", and perhaps more: that is only a bound."
	}
	return "."
}

// reaches names the limits on the length of a cable.
func (m *model) reaches() (reaches []string) {
	if m.some(problem.HasReach) {
		reaches = append(reaches, "its max_distance")
	}
	if slices.ContainsFunc(m.problem.CableTypes, func(t problem.CableType) bool { return t.Reach != problem.Unlimited }) {
		reaches = append(reaches, "the reach of the cable types")
	}
	return reaches
}

// rules says what a plan would have to do for each switch.
func (m *model) rules(e *problem.InfeasibleError) string {
	within := ""
	if reaches := m.reaches(); len(reaches) > 0 {
		within = " within " + strings.Join(reaches, " and ")
	}
	uplinks := "its core_uplinks"
	if m.problem.HasDiverse() {
		uplinks += " by diverse_routes"
	}
	ports := m.problem.Models != nil || m.some(hasPorts)
	switch dual := m.problem.HasDual(); {
	case e.Obstacle == problem.ReachNeedsMore || !ports && !dual:
		return "keeps every switch" + within
	case !dual:
		return "finds every switch a free port" + within
	case !ports:
		return "gives every switch " + uplinks + within
	}
	return "finds every switch free ports for " + uplinks + within
}

func (m *model) shortOfPorts(e *problem.InfeasibleError, allowed, fewest string) string {
	needy := document.Plural(e.Count, "switch")
	if m.problem.HasDual() {
		needy = document.Plural(e.Count, "cable")
	}
	shortage := fmt.Sprintf("%s would need a port, and the cores have at best %s for them.", needy, document.Plural(e.Ports, "port"))
	if e.Fewest == 0 {
		return "No plan has enough ports: " + shortage + " No number of cores would do; raise ports, or allow more switches to be upgraded."
	}
	return fmt.Sprintf("No plan with %s has enough ports: %s %s", allowed, shortage, fewest)
}

func onlySwitches(n int) string {
	if n == 0 {
		return "no switch"
	}
	return "only " + document.Plural(n, "switch")
}

func orLower(n int) string {
	if n == 0 {
		return ""
	}
	return fmt.Sprintf(", or lower min_cores to %d", n)
}

func (m *model) besideFixedCores() string {
	if m.some(func(s problem.Switch) bool { return s.Role == problem.Required }) {
		return " and keeps the existing and required cores"
	}
	return ""
}

func (m *model) some(test func(problem.Switch) bool) bool {
	return slices.ContainsFunc(m.problem.Switches, test)
}

func hasPorts(s problem.Switch) bool { return s.Ports != problem.Unlimited }
