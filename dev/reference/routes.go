package reference

import (
	"fmt"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
)

// RouteOver is the route along some switches, where all links are open.
func RouteOver(p problem.Problem, switches ...int32) problem.Route {
	return routeOver(p, pricedLinks(p), switches)
}

// routeOver takes the first of the shortest free or paid links at each step. Without switches, it is not given.
func routeOver(p problem.Problem, paid, switches []int32) problem.Route {
	route := problem.Route{Switches: switches}
	for i := 1; i < len(switches); i++ {
		best, shortest := int32(problem.None), int64(infinite)
		for link, k := range p.Links() {
			if joins(k, switches[i-1], switches[i]) && isOpen(p, paid, link) && k.Distance < shortest {
				best, shortest = link, k.Distance
			}
		}
		route.Links = append(route.Links, best)
	}
	return route
}

func (n *network) routeOf(r run) problem.Route {
	if r.kept {
		return routeOver(n.whole.p, n.whole.paid, r.route)
	}
	return routeOver(n.p, n.paid, r.route)
}

func joins(k problem.Link, u, v int32) bool {
	return k.From == int(u) && k.To == int(v) || k.From == int(v) && k.To == int(u)
}

func isOpen(p problem.Problem, paid []int32, link int32) bool {
	if p.Full != nil && p.Full[link] {
		return false
	}
	return p.Prices == nil || p.Prices[link] == 0 || slices.Contains(paid, link)
}

// checkRoutes holds, of a plan that carries its routes, that each runs link by link between its ends
// and is as long as it is said to be, and that just the priced links on new ones are paid for.
func checkRoutes(p problem.Problem, plan problem.Plan) error {
	if plan.Routes == nil {
		return nil
	}
	var links []problem.Link
	for _, k := range p.Links() {
		links = append(links, k)
	}
	var lines []problem.Trunk
	for _, c := range plan.Cables {
		lines = append(lines, problem.Trunk{Core: c.Switch, Gateway: c.Core, Distance: c.Distance, Kept: p.IsBuilt(c.Switch, c.Core)})
	}
	for _, path := range plan.Paths {
		lines[path.Cable].Kept = path.Kept
		lines[path.Cable].Route = path.Route
	}
	var used []int32
	for i, line := range append(lines, plan.Trunks...) {
		switches := plan.Routes().AppendVertices(nil, i)
		var length int64
		for j, link := range plan.Routes().AppendLinks(nil, i) {
			if !joins(links[link], switches[j], switches[j+1]) {
				return fmt.Errorf("link %d is not step %d of the route %v", link, j, switches)
			}
			length += links[link].Distance
			if !line.Kept && !isOpen(p, nil, link) {
				used = append(used, link)
			}
		}
		isOwn := !line.Route.IsGiven() || slices.Equal(switches, line.Route.Switches)
		if switches[0] != line.Core || switches[len(switches)-1] != line.Gateway || length != line.Distance || !isOwn {
			return fmt.Errorf("the route %v, of length %d, is not that of %+v", switches, length, line)
		}
	}
	slices.Sort(used)
	if used = slices.Compact(used); !slices.Equal(used, plan.Paid) {
		return fmt.Errorf("the plan pays for the links %v, but uses %v", plan.Paid, used)
	}
	return nil
}
