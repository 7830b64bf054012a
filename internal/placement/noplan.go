package placement

import (
	"fmt"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/topology"
)

// NoPlanError says why no plan meets the rules, with the number that mends it.
type NoPlanError struct{ Reason document.Phrase }

func (e *NoPlanError) Error() string { return e.Reason.Text }

// Phrase is the reason.
func (e *NoPlanError) Phrase() document.Phrase { return e.Reason }

func (m *model) obstacle(e *problem.InfeasibleError) document.Phrase {
	if len(m.DroppedLinks) == 0 {
		return document.Say("%s", m.reason(e))
	}
	return document.Say("%s\n%s", m.reason(e), m.Cuts())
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

// rules says what a plan would have to do for each switch.
func (m *model) rules(e *problem.InfeasibleError) string {
	var reaches []string
	if m.some(problem.HasReach) {
		reaches = append(reaches, "its max_distance")
	}
	if slices.ContainsFunc(m.problem.CableTypes, func(t problem.CableType) bool { return t.Reach != problem.Unlimited }) {
		reaches = append(reaches, "the reach of the cable types")
	}
	within := ""
	if len(reaches) > 0 {
		within = " within " + strings.Join(reaches, " and ")
	}
	ports := m.problem.Models != nil || m.some(hasPorts)
	switch dual := m.problem.HasDual(); {
	case e.Obstacle == problem.ReachNeedsMore || !ports && !dual:
		return "keeps every switch" + within
	case !dual:
		return "finds every switch a free port" + within
	case !ports:
		return "gives every switch its core_uplinks" + within
	}
	return "finds every switch free ports for its core_uplinks" + within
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

func (m *model) whyStranded(s problem.Stranded) string {
	sw, nearest := &m.Switches[s.Switch], "the nearest"
	if s.Second {
		nearest = "the nearest second core"
	}
	switch {
	case s.Nearest == problem.None && s.Second:
		return "has core_uplinks 2, but only one switch in its site can be a core"
	case s.Nearest == problem.None:
		return "has no switch in its site that can be a core"
	case s.Distance > m.problem.Switches[s.Switch].Reach:
		return fmt.Sprintf("has max_distance %s, but %s, %s, is %s away", sw.MaxDistance, nearest, document.Quote(m.Switches[s.Nearest].Name), m.distance(s.Distance))
	}
	longest := slices.MaxFunc(m.CableTypes, func(a, b topology.CableType) int { return a.MaxDistance.Compare(b.MaxDistance) })
	return fmt.Sprintf("needs a run of %s to %s, %s, but the longest cable type, %s, spans %s",
		m.distance(s.Distance), nearest, document.Quote(m.Switches[s.Nearest].Name), document.Quote(longest.Name), longest.MaxDistance)
}

func (m *model) stranded(stranded []problem.Stranded) string {
	opening := "No allowed core"
	if slices.ContainsFunc(stranded, func(s problem.Stranded) bool { return s.Second }) {
		opening = "Too few allowed cores"
	}
	lines := []string{fmt.Sprintf("%s can reach %s. Raise max_distance, or allow a nearer switch to be upgraded.", opening, document.Plural(len(stranded), "switch"))}
	for _, s := range stranded[:min(len(stranded), document.MaxErrors)] {
		sw := &m.Switches[s.Switch]
		lines = append(lines, fmt.Sprintf("  %s: switch %s %s.", sw.At, document.Quote(sw.Name), m.whyStranded(s)))
	}
	if len(stranded) > document.MaxErrors {
		lines = append(lines, fmt.Sprintf("  And %s more.", document.Count(len(stranded)-document.MaxErrors)))
	}
	return strings.Join(lines, "\n")
}

func (m *model) some(test func(problem.Switch) bool) bool {
	return slices.ContainsFunc(m.problem.Switches, test)
}

func hasPorts(s problem.Switch) bool { return s.Ports != problem.Unlimited }
