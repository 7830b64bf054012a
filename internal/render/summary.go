package render

import (
	"fmt"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
)

// Summary tells what was understood of a valid topology.
func Summary(network *topology.Network) string {
	var out strings.Builder
	links := len(network.LinksUpTo(topology.Loop))
	loops := len(network.LinksOf(topology.Loop))
	fmt.Fprintf(&out, "The topology is valid: %s.\n", network.Size())
	fmt.Fprintf(&out, "It has %s and %s, in %s.\n", document.Plural(links, "link"), document.Plural(loops, "loop"), document.Plural(len(network.Switches)-links+loops, "part"))
	if network.Unit == 0 {
		fmt.Fprintln(&out, "Distances have no unit.")
	} else {
		fmt.Fprintf(&out, "Distances are in %s.\n", network.Unit)
	}
	if unplaced := network.UnplacedSwitches(); unplaced != nil {
		fmt.Fprintf(&out, "No map can be drawn without a latitude and a longitude in degrees for: %s.\n", document.QuoteAll(network.Names(unplaced)))
	}
	writeDeadEnds(&out, network)
	writeRouting(&out, network)
	writeLoads(&out, network)
	if rule := HeadroomRule(network); rule != "" {
		fmt.Fprintln(&out, rule)
	}
	for _, sentence := range slices.Concat(DuctRules(network), network.Traced) {
		fmt.Fprintln(&out, sentence)
	}
	for _, what := range network.LeftOut {
		fmt.Fprintf(&out, "Left out: %s.\n", what)
	}
	if len(network.LinksOf(topology.Dropped)) > 0 {
		fmt.Fprintln(&out, network.Cuts().AsFlags)
	}
	return out.String()
}

// writeDeadEnds names the passive points that lead nowhere. One is often a misspelt name, which has broken a ring.
func writeDeadEnds(out *strings.Builder, network *topology.Network) {
	links := make([]int32, len(network.Switches))
	for _, k := range network.ShortestLinks() {
		links[k.From]++
		links[k.To]++
	}
	var names []string
	for v, s := range network.Switches {
		if links[v] == 1 && s.IsPassive() && !network.IsGateway(int32(v)) {
			names = append(names, s.Name)
		}
	}
	if names != nil {
		fmt.Fprintf(out, "Passive points with only one link: %s.\n", document.QuoteAll(names))
	}
}

func writeLoads(out *strings.Builder, network *topology.Network) {
	if !network.HasLoads {
		return
	}
	var total decimal.Decimal
	var loaded, limited, models int
	for v := range network.Switches {
		s := &network.Switches[v]
		total = total.Add(s.Load)
		if !s.Load.IsZero() {
			loaded++
		}
		if network.OwnMaxLoad(v) != decimal.Infinite() {
			limited++
		}
	}
	for _, model := range network.Models {
		if model.MaxLoad != decimal.Infinite() {
			models++
		}
	}
	fmt.Fprintf(out, "Loads add up to %s, on %s.\n", total, document.Plural(loaded, "switch"))
	ofModels := either(network.Models != nil, " and "+document.Plural(models, "model"), "")
	fmt.Fprintf(out, "max_load is set for %s%s.\n", document.Plural(limited, "switch"), ofModels)
}

func writeRouting(out *strings.Builder, network *topology.Network) {
	if network.GatewayUplinks == 0 && !network.DiverseRoutes {
		return
	}
	gateways := network.Names(network.Gateways)
	fmt.Fprintf(out, "It has %s: %s.\n", document.Plural(len(gateways), "gateway"), document.QuoteAll(gateways))
	if network.GatewayUplinks > 0 {
		fmt.Fprintf(out, "Each core that is no gateway gets %s.\n", document.Plural(network.GatewayUplinks, "trunk"))
	}
	if !network.DiverseRoutes {
		return
	}
	diverse := 0
	for v := range int32(len(network.Switches)) {
		if network.IsDiverse(v) {
			diverse++
		}
	}
	trunks := either(network.GatewayUplinks == 2, ", and for each core's trunks", "")
	fmt.Fprintf(out, "Routes are diverse for %s with core_uplinks 2%s.\n", document.Plural(diverse, "switch"), trunks)
}
