package placement

import (
	"fmt"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/field"
)

// NoPlanError says why no plan meets the rules, with the number that mends it.
type NoPlanError struct{ Reason document.Phrase }

func (e *NoPlanError) Error() string { return e.Reason.Text }

// Phrase is the reason.
func (e *NoPlanError) Phrase() document.Phrase { return e.Reason }

// checkOwnLoads returns a [*NoPlanError] if there are overloaded cores, which the solver cannot be told of.
func (m *model) checkOwnLoads() error {
	cores := m.overloadedCores()
	if len(cores) == 0 {
		return nil
	}
	models := catalogueOf(m.Network)
	said := document.Say("%s", m.cannotCarryOwn(cores))
	var mendable []string
	for _, v := range cores {
		if !m.ReplaceCores && len(models.carrying(v, models.larger(v))) > 0 {
			mendable = append(mendable, m.Switches[v].Name)
		}
	}
	if len(mendable) > 0 {
		said = document.Say("%s\n%s", said, m.offerToReplace(mendable))
	}
	return &NoPlanError{said}
}

func (m *model) obstacle(e *problem.InfeasibleError) document.Phrase {
	said := document.Say("%s", m.reason(e))
	note := func(line any) { said = document.Say("%s\n%s", said, line) }
	if e.Obstacle != problem.NoTrunk && len(e.Untrunked) > 0 {
		note(m.leftOut(e.Untrunked))
	}
	if sites := m.lostToLoads(e); len(sites) > 0 {
		note(m.leftOutForLoads(sites))
	}
	if m.hangsOnPairs(e) {
		note(longerPairs)
	}
	if cores := m.replaceable(e); len(cores) > 0 {
		note(m.offerToReplace(cores))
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

// replaceable names the built cores that replace_cores would give more of what may be wanting: ports, or room for loads.
func (m *model) replaceable(e *problem.InfeasibleError) (cores []string) {
	mayLackBoth := e.Obstacle == problem.RulesNeedMore || e.Obstacle == problem.TooDear
	mayLackPorts := mayLackBoth || e.Obstacle == problem.PortsNeedMore
	mayLackRoom := mayLackBoth || e.Obstacle == problem.LoadsNeedMore || e.Obstacle == problem.TooHeavy
	if m.ReplaceCores {
		return nil
	}
	models := catalogueOf(m.Network)
	for v := range m.Switches {
		s := &m.Switches[v]
		helps := func(model topology.Model) bool {
			return mayLackPorts && model.Ports > s.Ports || mayLackRoom && model.MaxLoad.Compare(s.MaxLoad) > 0
		}
		if slices.ContainsFunc(models.carrying(v, models.larger(v)), helps) {
			cores = append(cores, s.Name)
		}
	}
	return cores
}

func (m *model) offerToReplace(cores []string) document.Phrase {
	larger := "a model with more ports"
	if m.HasLoads {
		larger = "a larger model"
	}
	return document.Say("core_models has %s than these built cores have: %s. Set %s to let a plan replace them.",
		larger, document.QuoteAll(cores), field.ReplaceCores.TurnedOn())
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
	case problem.TooHeavy:
		return m.tooHeavy(e.Heavy)
	case problem.LoadsNeedMore:
		return m.shortOfRoom(e, allowed, fewest)
	case problem.ReachNeedsMore, problem.RulesNeedMore:
	}
	if e.Fewest == 0 {
		return fmt.Sprintf("No plan %s, with any number of cores. %s, or allow more switches to be upgraded.", m.rules(e), m.loosen(e))
	}
	return fmt.Sprintf("No plan with %s %s. %s", allowed, m.rules(e), fewest)
}

func (m *model) loosen(e *problem.InfeasibleError) string {
	switch {
	case !m.HasLoads || e.Obstacle == problem.ReachNeedsMore:
		return "Loosen one of those rules"
	case m.hasOnlyLoads():
		return "Raise max_load"
	}
	return "Raise max_load, loosen another of those rules"
}

// hasOnlyLoads reports whether max_load is the one rule on which core a switch may use.
func (m *model) hasOnlyLoads() bool {
	return len(m.reaches()) == 0 && !m.limitsPorts() && !m.problem.HasDual()
}

func (m *model) tooDear(e *problem.InfeasibleError) string {
	plan := "No plan"
	if m.HasLoads {
		plan = "No plan that carries the loads"
	}
	return fmt.Sprintf("%s keeps its upgrades within max_upgrade_cost, which is %s. It takes at least %s%s", plan, m.MaxUpgradeCost, m.money(e.Cheapest), orMore(e))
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

// rules says what a plan would have to do.
func (m *model) rules(e *problem.InfeasibleError) string {
	const ofCores = "keeps every core within its max_load"
	switch {
	case !m.HasLoads || e.Obstacle == problem.ReachNeedsMore:
		return m.switchRules(e)
	case m.hasOnlyLoads():
		return ofCores
	}
	return m.switchRules(e) + " and " + ofCores
}

func (m *model) limitsPorts() bool {
	return m.some(hasPorts) || slices.ContainsFunc(m.Models, func(model topology.Model) bool { return model.Ports != topology.NoLimit })
}

// switchRules says what a plan would have to do for each switch.
func (m *model) switchRules(e *problem.InfeasibleError) string {
	within := ""
	if reaches := m.reaches(); len(reaches) > 0 {
		within = " within " + strings.Join(reaches, " and ")
	}
	uplinks := "its core_uplinks"
	if m.problem.HasDiverse() {
		uplinks += " by diverse_routes"
	}
	ports := m.limitsPorts()
	dual := m.problem.HasDual()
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

func (m *model) shortOfRoom(e *problem.InfeasibleError, allowed, fewest string) string {
	loads := "the loads"
	if m.problem.HasDual() {
		loads = "the loads, backups included,"
	}
	shortage := fmt.Sprintf("%s add up to %s, and the cores can carry at best %s.", loads, m.load(e.Load), m.load(e.MaxLoad))
	if e.Fewest == 0 {
		return "No plan keeps within max_load: " + shortage + " No number of cores would do; raise max_load, or allow more switches to be upgraded."
	}
	return fmt.Sprintf("No plan with %s keeps within max_load: %s %s", allowed, shortage, fewest)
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
