package netgen

import (
	"fmt"
	"math/rand/v2"
	"strings"

	"terraform-provider-coreplan/internal/solver/problem"
)

// YAML is the site as a topology, with the same least cost. shuffle may be nil, or reorders the switches and the links.
func (s Site) YAML(shuffle *rand.Rand) []byte {
	var switches, links []string
	for v := range s.switches {
		switches = append(switches, s.switchLine(v))
	}
	p := s.Problem()
	for link, k := range p.Links() {
		links = append(links, s.linkLine(link, k))
	}
	for _, lines := range [][]string{switches, links} {
		if shuffle != nil {
			shuffle.Shuffle(len(lines), func(i, j int) { lines[i], lines[j] = lines[j], lines[i] })
		}
	}
	text := fmt.Appendf(nil, "max_cores: %d\ncost_per_distance: %d\nloops: keep\n", s.maxCores, s.rate)
	text = append(text, routingLines(s.routing)...)
	if s.loads != nil && s.models == nil {
		text = fmt.Appendf(text, "defaults: {max_load: %d}\n", s.maxLoad)
	}
	text = fmt.Appendf(text, "switches:\n%slinks:\n%s", strings.Join(switches, ""), strings.Join(links, ""))
	if s.models != nil {
		text = append(text, "core_models:\n"...)
	}
	for i := range s.models {
		text = append(text, s.modelLine(i)...)
	}
	if s.cables != nil {
		text = append(text, "cable_types:\n"...)
	}
	for i, t := range s.cables {
		text = fmt.Appendf(text, "  type-%d: {cost: %d, max_distance: %d}\n", i, t.Cost, t.Reach)
	}
	return text
}

func routingLines(r problem.Routing) string {
	if r.Gateways == nil {
		return ""
	}
	var names []string
	for _, v := range r.Gateways {
		names = append(names, fmt.Sprint("sw-", v))
	}
	return fmt.Sprintf("gateways: [%s]\ngateway_uplinks: %d\ndiverse_routes: %t\n", strings.Join(names, ", "), r.Trunks, r.Diverse)
}

func (s Site) switchLine(v int) string {
	sw := s.switches[v]
	line := fmt.Sprintf("  sw-%d: {upgrade_cost: %d, weight: %d", v, sw.UpgradeCost, sw.Weight)
	if sw.Ports != problem.Unlimited {
		line += fmt.Sprint(", ports: ", sw.Ports)
	}
	if sw.Reach != problem.Unlimited {
		line += fmt.Sprint(", max_distance: ", sw.Reach)
	}
	if sw.Dual {
		line += ", core_uplinks: 2"
	}
	if s.loads != nil {
		line += fmt.Sprint(", load: ", s.loads[v])
	}
	return line + "}\n"
}

func (s Site) modelLine(i int) string {
	m := s.models[i]
	line := fmt.Sprintf("  model-%d: {cost: %d", i, m.Cost)
	if m.Ports != problem.Unlimited {
		line += fmt.Sprint(", ports: ", m.Ports)
	}
	if s.loads != nil {
		line += fmt.Sprint(", max_load: ", m.MaxLoad)
	}
	return line + "}\n"
}

func (s Site) linkLine(link int32, k problem.Link) string {
	line := fmt.Sprintf("- {from: sw-%d, to: sw-%d, distance: %d", k.From, k.To, k.Distance)
	if s.prices != nil {
		line += fmt.Sprint(", duct_cost: ", s.prices[link])
	}
	return line + "}\n"
}
