package render

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/results"
	"terraform-provider-coreplan/internal/topology"
)

// Table is a plan for a terminal.
func Table(plan *placement.Plan) string {
	var out strings.Builder
	if plan.Network.Built != nil {
		writeChanges(&out, plan)
	}
	fmt.Fprintf(&out, "%s\n%s\n", Headline(plan), Totals(plan))
	if plan.LowerBound != plan.TotalCost {
		fmt.Fprintf(&out, "Within cost_tolerance: no plan costs less than %s\n", lowerBound(plan.LowerBound))
	}
	for _, g := range [...]*grid{coreGrid(plan), alternativeGrid(plan), trunkGrid(plan), runGrid(plan), droppedGrid(plan.Network)} {
		g.writeTo(&out)
	}
	writeUnprotected(&out, plan)
	return out.String()
}

// Numeric is the two lines that answer the numeric format: the cost, and the number of cores.
func Numeric(plan *placement.Plan) string {
	return fmt.Sprintf("%s\n%d\n", plan.TotalCost, len(plan.Cores))
}

func writeChanges(out *strings.Builder, plan *placement.Plan) {
	g := newGrid("CHANGE", "SWITCH", "CORE")
	newCores := 0
	for i := range plan.Cores {
		core := &plan.Cores[i]
		if core.IsNew {
			newCores++
			g.add(either(isReplaced(plan, core), "replaced core", "new core"), core.Name, "")
		}
	}
	counts := []string{document.Plural(newCores, "new core")}
	list := func(change string, cables []results.Cable) {
		counts = append(counts, document.Plural(len(cables), change))
		for _, cable := range cables {
			g.add(change, cable.Switch, cable.Core)
		}
	}
	cables := results.CableChanges(plan)
	list("new cable", cables.New)
	list("retired cable", cables.Retired)
	trunks := results.TrunkChanges(plan)
	if len(trunks.New)+len(trunks.Retired) > 0 {
		list("new trunk", trunks.New)
		list("retired trunk", trunks.Retired)
	}
	if g.isEmpty() {
		out.WriteString("No changes to the built plan\n\n")
		return
	}
	fmt.Fprintf(out, "Changes to the built plan: %s\n", strings.Join(counts, ", "))
	g.writeTo(out)
	out.WriteByte('\n')
}

func isReplaced(plan *placement.Plan, core *placement.Core) bool {
	return core.IsNew && plan.Network.Switches[core.Switch].Role == topology.Existing
}

var roleNotes = map[topology.Role]string{topology.Existing: "existing", topology.Required: "required"}

func coreGrid(plan *placement.Plan) *grid {
	g := newGrid("CORE", "MODEL", "MEMBERS", "UPGRADE COST", "CABLING COST", "LONGEST RUN", "PORTS USED", "LOAD", "NOTE").alignRight(2, 3, 4, 5, 6, 7)
	for i := range plan.Cores {
		core := &plan.Cores[i]
		ports := PortsUsed(core)
		if ports == "" && core.PortsUsed != len(core.Members) {
			ports = strconv.Itoa(core.PortsUsed)
		}
		note := roleNotes[plan.Network.Switches[core.Switch].Role]
		if isReplaced(plan, core) {
			note = "replaces " + plan.Network.Built.ModelOf(core.Switch)
		}
		g.add(core.Name, core.Model, strconv.Itoa(len(core.Members)), money(core.UpgradeCost), money(core.CablingCost),
			core.LongestDistance.String(), ports, Load(plan, core), note)
	}
	return g
}

// alternativeGrid tells each alternative by how its cores differ.
func alternativeGrid(plan *placement.Plan) *grid {
	g := newGrid("WITHOUT", "EXTRA COST", "CORES INSTEAD", "ALSO WITHOUT").alignRight(1)
	planned := make([]string, len(plan.Cores))
	for i, core := range plan.Cores {
		planned[i] = core.Name
	}
	only := func(these, those []string, except string) string {
		return strings.Join(slices.DeleteFunc(slices.Clone(these), func(name string) bool {
			_, shared := slices.BinarySearch(those, name)
			return shared || name == except
		}), ", ")
	}
	for _, a := range plan.Alternatives {
		if extra := results.AlternativeOf(plan, a).ExtraCost; extra == nil {
			g.add(a.Without, "no plan", "", "")
		} else {
			g.add(a.Without, difference(*extra), cmp.Or(only(a.Cores, planned, ""), "(none)"), only(planned, a.Cores, a.Without))
		}
	}
	return g
}

func trunkGrid(plan *placement.Plan) *grid {
	g := newGrid("TRUNK FROM", "GATEWAY", "DISTANCE", "COST", "TYPE", "NOTE").alignRight(2, 3)
	for _, trunk := range plan.Trunks {
		core, gateway := plan.TrunkNames(trunk)
		trunkType := either(plan.Network.TrunkTypes != nil, trunk.Type, "")
		note := either(plan.Network.Built != nil && !trunk.Kept, "new", "")
		g.add(core, gateway, trunk.Distance.String(), money(trunk.Cost), trunkType, note)
	}
	return g
}

func runGrid(plan *placement.Plan) *grid {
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
	for _, link := range network.DroppedLinks {
		g.add(network.Ends(link))
	}
	return g
}
