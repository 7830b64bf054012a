// Package render writes plans and curves as tables, JSON and diagrams. The same
// plan always gives the same bytes, and names stay text in every format.
package render

import (
	"fmt"
	"strconv"
	"strings"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/topology"
)

// Table is a plan for a terminal.
func Table(plan *placement.Plan) string {
	var out strings.Builder
	fmt.Fprintf(&out, "%s\n%s\n", headline(plan), totals(plan))
	coreGrid(plan).writeTo(&out)

	runs := newGrid("SWITCH", "CORE", "DISTANCE").alignRight(2)
	for _, run := range plan.Runs {
		member, core := plan.Names(run)
		runs.add(member, core, run.Distance.String())
	}
	runs.writeTo(&out)

	dropped := newGrid("DROPPED LINK FROM", "TO")
	for _, link := range plan.Network.DroppedLinks {
		dropped.add(plan.Network.Ends(link))
	}
	dropped.writeTo(&out)
	return out.String()
}

// Numeric is the two lines that answer the numeric format: the cost, and the number of cores.
func Numeric(plan *placement.Plan) string {
	return fmt.Sprintf("%s\n%d\n", plan.TotalCost, len(plan.Cores))
}

func money(sum decimal.Decimal) string { return document.Grouped(sum.String()) }

func headline(plan *placement.Plan) string {
	return document.Plural(len(plan.Cores), "core") + " for " + plan.Network.Size()
}

func totals(plan *placement.Plan) string {
	return fmt.Sprintf("Total cost %s = upgrades %s + cabling %s", money(plan.TotalCost), money(plan.UpgradeCost), money(plan.CablingCost))
}

func coreGrid(plan *placement.Plan) *grid {
	cores := newGrid("CORE", "MEMBERS", "UPGRADE COST", "CABLING COST", "LONGEST RUN", "PORTS USED", "NOTE").alignRight(1, 2, 3, 4, 5)
	for i := range plan.Cores {
		core := &plan.Cores[i]
		cores.add(core.Name, strconv.Itoa(len(core.Members)), money(core.UpgradeCost), money(core.CablingCost),
			core.LongestDistance.String(), portsUsed(plan, core), roleNotes[plan.Network.Switches[core.Switch].Role])
	}
	return cores
}

var roleNotes = map[topology.Role]string{topology.Existing: "existing", topology.Required: "required"}

// portsUsed is like "20/24", or empty if the core has no limit.
func portsUsed(plan *placement.Plan, core *placement.Core) string {
	if ports := plan.Network.Switches[core.Switch].Ports; ports != topology.NoLimit {
		return fmt.Sprintf("%d/%d", len(core.Members), ports)
	}
	return ""
}
