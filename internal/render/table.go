package render

import (
	"fmt"
	"strconv"
	"strings"

	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/topology"
)

// Table is a plan for a terminal.
func Table(plan *named.Plan) string {
	var out strings.Builder
	if plan.Network.Built != nil {
		writeChanges(&out, plan)
	}
	fmt.Fprintf(&out, "%s\n%s\n", Headline(plan), totals(plan, money))
	if !plan.DuctCost.IsZero() {
		fmt.Fprintf(&out, "Cabling includes %s for the links that are paid for once\n", money(plan.DuctCost))
	}
	links := paidGrid
	if plan.Sizing != nil {
		links = worksGrid
		fmt.Fprintf(&out, "Cabling includes %s for shared cables, with %s\n", money(plan.Sizing.Cost), Joints(plan))
		fmt.Fprintf(&out, "%s. %s\n", Proof(plan), OfEstimate)
	} else if !plan.IsExact() {
		fmt.Fprintf(&out, "Within cost_tolerance: no plan costs less than %s\n", lowerBound(plan.LowerBound))
	}
	out.WriteString(either(plan.Network.MayPreferLongerPair(), LongerPairs+"\n", ""))
	for _, g := range [...]*grid{overfullGrid(plan), coreGrid(plan), alternativeGrid(plan), trunkGrid(plan), links(plan), runGrid(plan), droppedGrid(plan.Network)} {
		g.writeTo(&out)
	}
	if note := SharingNote(plan); note != "" {
		fmt.Fprintf(&out, "\n%s\n", note)
	}
	writeUnprotected(&out, plan)
	return out.String()
}

// Numeric is the two lines that answer the numeric format: the cost, and the number of cores.
func Numeric(plan *named.Plan) string {
	return fmt.Sprintf("%s\n%d\n", plan.TotalCost, len(plan.Cores))
}

func writeChanges(out *strings.Builder, plan *named.Plan) {
	summary, changes := Changes(plan)
	g := newGrid("CHANGE", "SWITCH", "CORE")
	for _, change := range changes {
		g.add(change.What, change.Switch, change.Core)
	}
	fmt.Fprintln(out, summary)
	g.writeTo(out)
	out.WriteByte('\n')
}

func coreGrid(plan *named.Plan) *grid {
	g := newGrid("CORE", "MODEL", "MEMBERS", "UPGRADE COST", "CABLING COST", "LONGEST RUN", "PORTS USED", "LOAD", "NOTE").alignRight(2, 3, 4, 5, 6, 7)
	for i := range plan.Cores {
		core := &plan.Cores[i]
		ports := PortsUsed(core)
		if ports == "" && core.PortsUsed != len(core.Members) {
			ports = strconv.Itoa(core.PortsUsed)
		}
		g.add(core.Name, core.Model, strconv.Itoa(len(core.Members)), money(core.UpgradeCost), money(core.CablingCost),
			core.LongestDistance.String(), ports, Load(plan, core), CoreStatus(plan, core))
	}
	return g
}

func alternativeGrid(plan *named.Plan) *grid {
	g := newGrid("WITHOUT", "EXTRA COST", "CORES INSTEAD", "ALSO WITHOUT").alignRight(1)
	for _, a := range Alternatives(plan, difference) {
		g.add(a.Without, a.ExtraCost, a.Instead, a.AlsoWithout)
	}
	return g
}

func trunkGrid(plan *named.Plan) *grid {
	g := newGrid("TRUNK FROM", "GATEWAY", "DISTANCE", "COST", "TYPE", "NOTE").alignRight(2, 3)
	for _, trunk := range plan.Trunks {
		core, gateway := plan.TrunkNames(trunk)
		trunkType := either(plan.Network.TrunkTypes != nil, trunk.Type, "")
		note := either(plan.Network.Built != nil && !trunk.Kept, "new", "")
		g.add(core, gateway, trunk.Distance.String(), money(trunk.Cost), trunkType, note)
	}
	return g
}

func runGrid(plan *named.Plan) *grid {
	g := newGrid("SWITCH", "CORE", "DISTANCE", "CABLE", "NOTE").alignRight(2)
	for _, run := range plan.Runs {
		member, core := plan.Names(run)
		note := either(run.Backup, "backup ", "") + either(plan.Network.Built != nil && !run.Kept, "new", "")
		g.add(member, core, run.Distance.String(), plan.TypeOf(run), strings.TrimSpace(note))
	}
	return g
}

func droppedGrid(network *topology.Network) *grid {
	g := newGrid("DROPPED LINK FROM", "TO")
	for _, link := range network.LinksOf(topology.Dropped) {
		g.add(network.Ends(link))
	}
	return g
}
