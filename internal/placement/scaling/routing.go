package scaling

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/topology"
)

func scaleRouting(network *topology.Network, p places) problem.Routing {
	r := problem.Routing{Trunks: network.GatewayUplinks, Diverse: network.DiverseRoutes}
	if r.Trunks > 0 || r.Diverse {
		r.Gateways = network.Gateways
	}
	if r.Trunks > 0 { // they have a type even without a catalogue, since the problem's own rate is for weights that are scaled
		r.TrunkTypes = p.scaleTypes(network.OrPlain(network.TrunkTypes), 0)
	}
	for i, t := range r.TrunkTypes {
		r.TrunkTypes[i] = t.WithSlack(network.Slack.Units(p.distance), 1)
	}
	if network.Built != nil {
		r.BuiltRoutes = builtRoutes(network)
		for _, trunk := range network.Built.Trunks {
			r.BuiltTrunks = append(r.BuiltTrunks, problem.Route(trunk.Route))
		}
	}
	return r
}

// builtRoutes is in the order of [problem.Hardware.Built], or nil if no cable has a route.
func builtRoutes(network *topology.Network) [][2]problem.Route {
	cables := network.Built.Cables
	if !slices.ContainsFunc(cables, func(c topology.BuiltCable) bool { return c.Route.Switches != nil }) {
		return nil
	}
	routes := make([][2]problem.Route, len(network.Switches))
	for _, cable := range cables {
		routes[cable.Switch] = [2]problem.Route{problem.Route(cable.Route), routes[cable.Switch][0]}
	}
	return routes
}
