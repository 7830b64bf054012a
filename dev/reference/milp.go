package reference

import (
	"bytes"
	"fmt"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
)

// MILP writes the program that one would otherwise hand to a general solver, in the LP file
// format: y_u makes u a core, z_u_m gives it a model, and x_v_u cables v to u. A pair that no
// cable may join has no variable. It covers all rules but roles, min_cores, the cap on money and routing.
// Only loads make it pay to split a cable, so only with them is x binary.
func MILP(p problem.Problem) []byte {
	var costs, rules, count, binaries bytes.Buffer
	n := newNetwork(p)
	into := make([]bytes.Buffer, len(p.Switches))
	carried := make([]bytes.Buffer, len(p.Switches))
	var allLoad int64 // stands in for a larger limit
	for _, load := range p.Loads {
		allLoad += load
	}
	for v, s := range p.Switches {
		var needs bytes.Buffer
		for u := range p.Switches {
			r := n.plainRun(int32(v), int32(u))
			cost := n.priceCables(int32(v), laying{r}).cost[0]
			if cost < infinite && u != v {
				fmt.Fprintf(&costs, " + %d x_%d_%d\n", cost, v, u)
				fmt.Fprintf(&rules, " x_%d_%d - y_%[2]d <= 0\n", v, u)
				fmt.Fprintf(&needs, " + x_%d_%d\n", v, u)
				fmt.Fprintf(&into[u], " + x_%d_%d\n", v, u)
				if p.Loads != nil {
					fmt.Fprintf(&carried[u], " + %d x_%d_%d\n", p.Loads[v], v, u)
					fmt.Fprintf(&binaries, " x_%d_%d\n", v, u)
				}
			}
		}
		fmt.Fprintf(&rules, "%s + %d y_%d = %[2]d\n", &needs, s.Need(), v)
	}
	for u := range p.Switches {
		fmt.Fprintf(&count, " + y_%d\n", u)
		fmt.Fprintf(&binaries, " y_%d\n", u)
		models := modelsAt(p, u)
		for m, model := range models {
			name := fmt.Sprintf("y_%d", u)
			if len(models) > 1 {
				name = fmt.Sprintf("z_%d_%d", u, m)
				fmt.Fprintf(&rules, " + %s\n", name)
				fmt.Fprintf(&binaries, " %s\n", name)
			}
			fmt.Fprintf(&costs, " + %d %s\n", model.Cost, name)
			fmt.Fprintf(&into[u], " - %d %s\n", min(model.Ports, int64(len(p.Switches))), name)
			if p.Loads != nil {
				fmt.Fprintf(&carried[u], " %+d %s\n", p.Loads[u]-min(model.MaxLoad, allLoad), name)
			}
		}
		if len(models) > 1 {
			fmt.Fprintf(&rules, " - y_%d = 0\n", u)
		}
		if slices.ContainsFunc(models, limitsPorts) {
			fmt.Fprintf(&rules, "%s <= 0\n", &into[u])
		}
		if p.Loads != nil {
			fmt.Fprintf(&rules, "%s <= 0\n", &carried[u])
		}
	}
	const layout = "Minimize\ncost:\n%sSubject To\n%s <= %d\n%sBinary\n%sEnd\n"
	return fmt.Appendf(nil, layout, &costs, &count, p.MaxCores, &rules, &binaries)
}

func limitsPorts(model problem.Model) bool { return model.Ports != problem.Unlimited }
