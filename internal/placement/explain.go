package placement

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
	"terraform-provider-coreplan/internal/topology"
)

// NoPlanError says why no plan meets the rules, with the number that mends it.
type NoPlanError struct{ Reason string }

func (e *NoPlanError) Error() string { return e.Reason }

// LimitError says why a plan, if there is one, could not be proven optimal, and the ways out.
type LimitError struct{ Reason string }

func (e *LimitError) Error() string { return e.Reason }

// explain puts an error of the solver into the user's terms.
func (m *model) explain(err error) error {
	var infeasible *problem.InfeasibleError
	switch {
	case errors.As(err, &infeasible):
		return &NoPlanError{m.obstacle(infeasible)}
	case errors.Is(err, problem.ErrUnproven):
		return &LimitError{m.unproven()}
	case errors.Is(err, work.ErrLimit):
		return &LimitError{fmt.Sprintf("An exact answer takes more than the work limit of %d billion steps. %s", work.Limit/1e9, m.waysToLessWork())}
	case errors.Is(err, work.ErrMemoryLimit):
		return &LimitError{fmt.Sprintf("An exact answer takes a table larger than the memory limit of %d MiB. %s", work.MemoryLimit>>20, m.waysToLessWork())}
	}
	return err
}

func (m *model) obstacle(e *problem.InfeasibleError) string {
	budget, fewest := document.Plural(m.MaxCores, "core"), document.Plural(e.Fewest, "core")
	switch e.Obstacle {
	case problem.TooManyRequired:
		return fmt.Sprintf("existing_cores and required_cores name %s, but max_cores is %d. It takes at least %s.", document.Plural(e.Count, "core"), m.MaxCores, fewest)
	case problem.TooManySites:
		return fmt.Sprintf("No plan with %s gives each of the %s a core of its own%s. It takes at least %s.", budget, document.Plural(e.Count, "site"), m.besideFixedCores(), fewest)
	case problem.TooFewCandidates:
		return fmt.Sprintf("A plan needs at least %s (min_cores), but %s can be one. Allow more switches to be upgraded%s.",
			document.Plural(m.MinCores, "core"), onlySwitches(e.Count), orLower(e.Count))
	case problem.OutOfReach:
		return m.stranded(e.Stranded)
	case problem.ReachNeedsMore:
		return fmt.Sprintf("No plan with %s keeps every switch within its max_distance. It takes at least %s.", budget, fewest)
	case problem.PortsNeedMore:
		shortage := fmt.Sprintf("%s would need a port, and the cores have at best %s for them.", document.Plural(e.Count, "switch"), document.Plural(e.Ports, "port"))
		if e.Fewest == 0 {
			return "No plan has enough ports: " + shortage + " No number of cores would do; raise ports, or allow more switches to be upgraded."
		}
		return fmt.Sprintf("No plan with %s has enough ports: %s It takes at least %s.", budget, shortage, fewest)
	case problem.PortsWithinReach:
	}
	return "No plan finds every switch a free port within its max_distance, though each rule can be met alone. Raise max_cores, ports or max_distance."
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

func (m *model) stranded(stranded []problem.Stranded) string {
	lines := []string{fmt.Sprintf("No allowed core can reach %s. Raise max_distance, or allow a nearer switch to be upgraded.", document.Plural(len(stranded), "switch"))}
	for _, s := range stranded[:min(len(stranded), document.MaxErrors)] {
		sw := &m.Switches[s.Switch]
		why := "has no switch in its site that can be a core"
		if s.Nearest != problem.None {
			why = fmt.Sprintf("has max_distance %s, but the nearest, %s, is %s away", sw.MaxDistance, document.Quote(m.Switches[s.Nearest].Name), m.distance(s.Distance))
		}
		lines = append(lines, fmt.Sprintf("  %s: switch %s %s.", sw.At, document.Quote(sw.Name), why))
	}
	if len(stranded) > document.MaxErrors {
		lines = append(lines, fmt.Sprintf("  And %s more.", document.Count(len(stranded)-document.MaxErrors)))
	}
	return strings.Join(lines, "\n")
}

func (m *model) some(test func(problem.Switch) bool) bool {
	return slices.ContainsFunc(m.problem.Switches, test)
}

func hasReach(s problem.Switch) bool { return s.Weight > 0 && s.Reach != problem.Unlimited }

func (m *model) unproven() string {
	var rules, ways []string
	first := m.problem.Switches[slices.IndexFunc(m.problem.Switches, func(s problem.Switch) bool { return s.Weight > 0 })]
	if m.some(func(s problem.Switch) bool { return s.Weight > 0 && s.Weight != first.Weight }) {
		rules, ways = append(rules, "unequal weights"), append(ways, "make the weights equal (0 may stay)")
	}
	if m.some(hasReach) {
		rules, ways = append(rules, "max_distance"), append(ways, "remove max_distance")
	}
	return fmt.Sprintf("The limits on ports bind together with %s, and in a network of this size no plan could be proven optimal. "+
		"You can %s; raise ports until the nearest cores have room; or narrow the choice with required_cores and forbidden_cores.",
		strings.Join(rules, " and "), strings.Join(ways, " and "))
}

func (m *model) waysToLessWork() string {
	ways := "Plan the network in smaller parts, or lower max_cores for a shorter curve."
	if m.some(func(s problem.Switch) bool { return s.Ports != topology.NoLimit }) {
		ways += " Limits on ports that bind take the most work."
	} else if m.some(hasReach) {
		ways += " A long max_distance on a long chain takes the most work; remove it if it does not bind."
	}
	return ways
}
