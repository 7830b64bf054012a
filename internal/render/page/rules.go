package page

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/render"
	"terraform-provider-coreplan/internal/topology"
)

// rule is a subject, and what holds for it.
type rule struct {
	Subject string
	Lines   []string
}

// rulesOf has those that are in force, and those whose absence a reviewer would want to know of.
func rulesOf(plan *named.Plan, money render.Money) (rules []rule) {
	n := plan.Network
	add := func(subject string, lines ...string) {
		r := rule{Subject: subject}
		for _, line := range lines {
			if line != "" {
				r.Lines = append(r.Lines, document.Printable(line))
			}
		}
		if r.Lines != nil {
			rules = append(rules, r)
		}
	}
	add("Cores", coreCount(n), budget(n, money), switchLine(n, "Existing", isExisting), switchLine(n, "Required", isRequired), switchLine(n, "Never a core", isForbidden))
	add("Models", modelLines(n, money)...)
	add("Site limits", siteLimits(n)...)
	add("Headroom", render.HeadroomRule(n))
	add("Cables", append(typeLines(n, money, n.OrPlain(n.CableTypes)), weights(n), slackRule(n), reachLimit(n))...)
	add("Shared cables", sharedRules(n, money)...)
	add("Ducts", render.DuctRules(n)...)
	add("Passive", switchLine(n, "Manholes and the like, which need no cable", topology.Switch.IsPassive))
	add("Two uplinks", twoUplinks(n))
	add("Routes", routeRule(n), routeExceptions(plan), when(len(n.LinksOf(topology.Dropped)) > 0, "shortest_path dropped "+document.Plural(len(n.LinksOf(topology.Dropped)), "link")+", which no cable takes."))
	add("Trunks", trunkRules(plan, money)...)
	add("Built plan", when(n.Built != nil, "Its cores stay unless they are forbidden, and the cables that are kept cost nothing."), when(n.Built != nil && n.ReplaceCores, "A core may become a larger model."))
	if n.CostTolerance != nil {
		add("Tolerance", "A plan within "+render.Percent(*n.CostTolerance)+" of the cheapest will do.")
	}
	add("Drops", when(n.Drops() > 0, "drop_distance added "+document.Plural(n.Drops(), "drop")+": straight links of their true length, which are not in the drawing."))
	add("Left out", append(slices.Clone(n.LeftOut), unpaidLinksOf(plan, money))...)
	return rules
}

func coreCount(n *topology.Network) string {
	least := document.Count(n.MinCores)
	most := document.Count(n.MaxCores)
	switch {
	case n.MinCores == n.MaxCores:
		return "Exactly " + most + "."
	case n.MaxCores == topology.NoLimit && n.MinCores == 1:
		return "Any number."
	case n.MaxCores == topology.NoLimit:
		return "At least " + least + "."
	case n.MinCores == 1:
		return "At most " + most + "."
	}
	return "From " + least + " to " + most + "."
}

func budget(n *topology.Network, money render.Money) string {
	if n.MaxUpgradeCost == nil {
		return ""
	}
	return "A budget of " + money.Price(*n.MaxUpgradeCost) + " for upgrades."
}

// switchLine lists the switches that pass a test, after a lead. It is empty if none does.
func switchLine(n *topology.Network, lead string, passes func(topology.Switch) bool) string {
	switches := switchesWhere(n, passes)
	return when(switches != nil, lead+": "+list(n, switches)+".")
}

func isExisting(s topology.Switch) bool  { return s.Role == topology.Existing }
func isRequired(s topology.Switch) bool  { return s.Role == topology.Required }
func isForbidden(s topology.Switch) bool { return s.Role == topology.Forbidden && !s.IsPassive() }

func modelLines(n *topology.Network, money render.Money) (lines []string) {
	for _, m := range n.Models {
		lines = append(lines, m.Name+": "+join(", ", money.Price(m.Cost)+withParts(m.Parts), limitsOf(m))+".")
	}
	return lines
}

func withParts(parts topology.Parts) string { return when(parts != nil, " with its parts") }

func siteLimits(n *topology.Network) []string {
	var ports, loads []decimal.Decimal
	for v, s := range n.Switches {
		if s.Role == topology.Forbidden {
			continue
		}
		if own := n.OwnPorts(v); own != topology.NoLimit {
			ports = append(ports, decimal.New(int64(own), 0))
		}
		if own := n.OwnMaxLoad(v); own != decimal.Infinite() {
			loads = append(loads, own)
		}
	}
	return []string{limit("Ports of a core", ports, number), limit("Load of a core", loads, number)}
}

func slackRule(n *topology.Network) string {
	return when(!n.Slack.IsZero(), "Each new "+cmp.Or(when(n.Shared != nil, "shared cable"), "cable and trunk")+" is bought "+lengthIn(n.Unit, n.Slack)+" longer than its route, for slack.")
}

func reachLimit(n *topology.Network) string {
	var reaches []decimal.Decimal
	for _, s := range n.Switches {
		if s.MaxDistance != decimal.Infinite() && !s.IsPassive() {
			reaches = append(reaches, s.MaxDistance)
		}
	}
	return limit("Length of a cable", reaches, func(d decimal.Decimal) string { return lengthIn(n.Unit, d) })
}

// limit sums up a limit that some switches have.
func limit(what string, values []decimal.Decimal, write func(decimal.Decimal) string) string {
	if values == nil {
		return ""
	}
	least := slices.MinFunc(values, decimal.Decimal.Compare)
	most := slices.MaxFunc(values, decimal.Decimal.Compare)
	span := join(" to ", write(least), when(most != least, write(most)))
	return fmt.Sprintf("%s: at most %s, for %s.", what, span, document.Plural(len(values), "switch"))
}

func typeLines(n *topology.Network, money render.Money, types []topology.CableType) (lines []string) {
	for _, t := range types {
		each := when(!t.Cost.IsZero(), money.Price(t.Cost)+" each"+withParts(t.Parts))
		rate := when(n.Shared == nil || !t.CostPerDistance.IsZero(), perDistance(n, money, t.CostPerDistance))
		fibres := when(n.Shared != nil, document.Plural(t.Fibres, "fibre"))
		reach := when(t.MaxDistance != decimal.Infinite(), "up to "+lengthIn(n.Unit, t.MaxDistance))
		prices := join(", ", join(" and ", each, rate), fibres, reach)
		lines = append(lines, join(": ", t.Name, prices)+".")
	}
	return lines
}

func perDistance(n *topology.Network, money render.Money, price decimal.Decimal) string {
	return money.Price(price) + " per " + cmp.Or(n.Unit.String(), "unit of distance")
}

func sharedRules(n *topology.Network, money render.Money) (lines []string) {
	if n.Shared == nil {
		return nil
	}
	byFibres := func(a, b topology.Size) int { return cmp.Compare(a.Fibres, b.Fibres) }
	for _, size := range slices.SortedFunc(slices.Values(n.Shared.Sizes), byFibres) {
		lines = append(lines, size.Name+": "+document.Plural(size.Fibres, "fibre")+", "+perDistance(n, money, size.CostPerDistance)+".")
	}
	return append(lines, money.Price(n.Shared.ClosureCost)+" for a closure, and "+money.Price(n.Shared.SpliceCost)+" for a splice.")
}

func weights(n *topology.Network) string {
	weighted := switchesWhere(n, func(s topology.Switch) bool { return !s.IsPassive() && s.Weight != decimal.New(1, 0) })
	return when(weighted != nil, cmp.Or(when(n.Shared != nil, "A cable's fibres count"), "A length counts")+" times its switch's weight, which is not 1 for "+document.Plural(len(weighted), "switch")+".")
}

func twoUplinks(n *topology.Network) string {
	switches := switchesWhere(n, topology.Switch.WantsTwoUplinks)
	return when(switches != nil, longList(n, switches)+": each is a core, or is cabled to two.")
}

func routeRule(n *topology.Network) string {
	hasPairs := n.GatewayUplinks == 2 || slices.ContainsFunc(n.Switches, topology.Switch.WantsTwoUplinks)
	if !n.DiverseRoutes {
		return "The shortest" + cmp.Or(when(n.Shared != nil, " over the links that the plan uses or that have spare fibres"), when(n.HasPrices, " over the links that are free or paid for")) + "." + when(hasPairs, " Two cables that back each other up may share a duct.")
	}
	return "Diverse: two cables that back each other up take the shortest pair of routes that share no duct or site that they can avoid."
}

func routeExceptions(plan *named.Plan) string {
	n := plan.Network
	hasDualGateway := slices.ContainsFunc(plan.Runs, func(run named.Run) bool { return run.Backup && n.IsGateway(run.Switch) })
	return join(" ",
		when(n.DiverseRoutes && hasDualGateway, "A gateway's own two cables are not kept apart."),
		when(n.AvoidFullLinks, "No new cable or trunk runs over a link with no free way"+when(n.Shared != nil, " and no spare fibres")+"."),
		when(n.Built != nil, "A cable that is kept stays on the route that it has."),
	)
}

func trunkRules(plan *named.Plan, money render.Money) []string {
	n := plan.Network
	if n.GatewayUplinks == 0 {
		return []string{when(len(plan.Cores) > 1, "None: the price does not include joining the cores.")}
	}
	lead := fmt.Sprintf("%s from each core that is no gateway. Gateways: %s.", document.Plural(n.GatewayUplinks, "trunk"), list(n, n.Gateways))
	prices := typeLines(n, money, n.OrPlain(n.TrunkTypes))
	if reflect.DeepEqual(n.TrunkTypes, n.CableTypes) {
		prices = []string{"Priced as cables."}
	}
	limits := "A trunk takes no port." + when(len(n.Gateways) > 1, " Joining the gateways to each other is not in the plan.")
	return slices.Concat([]string{lead}, prices, []string{limits})
}
