package render

import (
	"fmt"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/failure"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/field"
)

// Failures has a row for each link and each site whose loss breaks a cable or a trunk.
// Its error is a [*diagnose.LimitError], for switches that are too many to list.
func Failures(plan *named.Plan) (Sheet, error) {
	failures := plan.Failures()
	critical, err := failures.Critical()
	if err != nil {
		return nil, err
	}
	switches := plan.Network.Switches
	sheet := newSheet("kind", "from", "to", "cables", "lost", "unprotected")
	for _, loss := range failures.Losses {
		names := make([]string, len(critical[loss.Part]))
		for i, v := range critical[loss.Part] {
			names[i] = switches[v].Name
		}
		to := either(loss.Kind() == failure.Link, switches[loss.To].Name, "")
		sheet.add(text(string(loss.Kind())), text(switches[loss.From].Name), text(to), count(loss.Lines), count(loss.Lost), text(strings.Join(names, "; ")))
	}
	return sheet, nil
}

// AnotherWay says whether the ducts leave a way round the cuts that take a switch down.
func AnotherWay(detour failure.Detour) string {
	return [...]string{failure.NoDetour: "none", failure.PartDetour: "in part", failure.WholeDetour: "yes"}[detour]
}

// writeUnprotected tells which switches with two uplinks one cut takes down, and what would mend that.
func writeUnprotected(out *strings.Builder, plan *named.Plan) {
	cuts := plan.Unprotected()
	if len(cuts) == 0 {
		return
	}
	n := plan.Network
	g := newGrid("UNPROTECTED", "BY A CUT FROM", "TO", "ANOTHER WAY")
	for _, cut := range cuts {
		g.add(n.Switches[cut.Switch].Name, n.Switches[cut.Link.From].Name, n.Switches[cut.Link.To].Name, AnotherWay(cut.Detour))
	}
	g.writeTo(out)
	fmt.Fprintf(out, "\n%s\n", strings.Join(Advice(n, cuts), "\n"))
}

// Advice counts the switches that one cut takes down, of which there are some, and then says what would mend that.
func Advice(n *topology.Network, cuts []failure.Cut) (sentences []string) {
	var others, gateways int // that have another way
	for _, cut := range cuts {
		switch {
		case cut.Detour == failure.NoDetour:
		case n.IsGateway(cut.Switch):
			gateways++
		default:
			others++
		}
	}
	say := func(format string, args ...any) { sentences = append(sentences, fmt.Sprintf(format, args...)) }
	say("One cut can take down %s with two uplinks.", document.Plural(len(cuts), "switch"))
	if others > 0 {
		say("The ducts leave another way for %s. To take it, set %s.", document.Plural(others, "switch"), remedy(n))
	}
	if gateways > 0 {
		say("The ducts leave another way for %s, but a gateway's own cables are never kept apart. As a core it needs none.", document.Plural(gateways, "gateway"))
	}
	if others+gateways == 0 {
		say("The ducts leave no other way.")
	}
	return sentences
}

// remedy lists the settings that a network still needs, so that only a chokepoint cuts off a switch with two uplinks.
func remedy(n *topology.Network) string {
	var settings []string
	if len(n.LinksOf(topology.Dropped)) > 0 {
		settings = append(settings, field.Loops.SetTo(field.LoopsKeep).Text)
	}
	if len(n.Gateways) == 0 {
		settings = append(settings, field.Gateways.String())
	}
	if n.GatewayUplinks == 1 {
		settings = append(settings, field.GatewayUplinks.SetTo("2").Text)
	}
	if !n.DiverseRoutes {
		settings = append(settings, field.DiverseRoutes.SetTo("true").Text)
	}
	return strings.Join(settings, " and ")
}
