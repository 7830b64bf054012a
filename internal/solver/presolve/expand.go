package presolve

import (
	"errors"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
)

// Expand turns a plan of the smaller problem into one of the given problem. Equally short ways
// differ in their number of links, so its routes are laid anew, over the links that it pays for.
func (r *Reduction) Expand(plan problem.Plan) problem.Plan {
	plan.Cores = r.expandCores(plan.Cores)
	plan.Cables = slices.Clone(plan.Cables)
	for i, c := range plan.Cables {
		plan.Cables[i] = problem.Cable{Switch: r.Origins[c.Switch], Core: r.Origins[c.Core], Distance: c.Distance}
	}
	plan.Paths = slices.Clone(plan.Paths)
	for i, path := range plan.Paths {
		plan.Paths[i].Route = r.expandRoute(path.Route)
	}
	plan.Trunks = slices.Clone(plan.Trunks)
	for i := range plan.Trunks {
		t := &plan.Trunks[i]
		t.Core = r.Origins[t.Core]
		t.Gateway = r.Origins[t.Gateway]
		t.Route = r.expandRoute(t.Route)
	}
	if r.given.Prices == nil {
		return r.given.Routed(plan)
	}
	closed := make([]bool, len(r.links))
	for link, price := range r.given.Prices {
		closed[link] = price > 0 || r.given.Closed != nil && r.given.Closed[link]
	}
	for _, paid := range plan.Paid {
		for _, link := range r.chains[paid].links {
			closed[link] = false
		}
	}
	plan, _ = r.given.Evaluate(r.given.Within(closed).Routed(plan)) // it kept to the same rules before
	return plan
}

// ExpandAlternatives changes them in place.
func (r *Reduction) ExpandAlternatives(alternatives []problem.Alternative) []problem.Alternative {
	for i := range alternatives {
		a := &alternatives[i]
		r.expand(&a.Without)
		a.Cores = r.expandCores(a.Cores)
	}
	return alternatives
}

// expandCores is nil for nil.
func (r *Reduction) expandCores(cores []problem.Core) []problem.Core {
	cores = slices.Clone(cores)
	for i := range cores {
		r.expand(&cores[i].Switch)
	}
	return cores
}

func (r *Reduction) expand(switches ...*int) {
	for _, v := range switches {
		if *v != problem.None {
			*v = int(r.Origins[*v])
		}
	}
}

func (r *Reduction) expandRoute(route problem.Route) (whole problem.Route) {
	if !route.IsGiven() {
		return route
	}
	at := r.Origins[route.Start()]
	whole.Switches = append(whole.Switches, at)
	for _, link := range route.Links {
		c := r.chains[link]
		first := len(whole.Links)
		whole.Links = append(whole.Links, c.links...)
		if c.from != at {
			slices.Reverse(whole.Links[first:])
		}
		for _, link := range whole.Links[first:] {
			at = r.links[link].Opposite(at)
			whole.Switches = append(whole.Switches, at)
		}
	}
	return whole
}

// ExpandError lets an obstacle or a refusal name the switches of the given problem. Any other error stays as it is.
func (r *Reduction) ExpandError(err error) error {
	if refusal, ok := errors.AsType[*problem.UnprovenError](err); ok {
		refusal.Cores = r.expandCores(refusal.Cores)
	}
	obstacle, ok := errors.AsType[*problem.InfeasibleError](err)
	if !ok {
		return err
	}
	for i := range obstacle.Stranded {
		r.expand(&obstacle.Stranded[i].Switch, &obstacle.Stranded[i].Nearest)
	}
	for i := range obstacle.Heavy {
		r.expand(&obstacle.Heavy[i].Switch, &obstacle.Heavy[i].Site)
	}
	for i := range obstacle.Untrunked {
		r.expand(&obstacle.Untrunked[i].Switch, &obstacle.Untrunked[i].Gateway)
	}
	return err
}
