package reference

import (
	"bytes"
	"fmt"

	"terraform-provider-coreplan/internal/solver/problem"
)

// MILP writes the p-median program that one would otherwise hand to a general
// solver, in the LP file format: y_u makes u a core, and x_v_u cables v to u. It
// covers one site, weights and ports.
func MILP(p problem.Problem) []byte {
	var lp bytes.Buffer
	distance := allDistances(p)
	each := func(format string, except int) {
		for u := range p.Switches {
			if u != except {
				fmt.Fprintf(&lp, format, u)
			}
		}
	}

	lp.WriteString("Minimize\ncost:\n")
	for v, s := range p.Switches {
		fmt.Fprintf(&lp, " + %d y_%d\n", s.UpgradeCost, v)
		for u := range p.Switches {
			if u != v {
				fmt.Fprintf(&lp, " + %d x_%d_%d\n", p.Rate*s.Weight*distance[v][u], v, u)
			}
		}
	}
	lp.WriteString("Subject To\n")
	each(" + y_%d\n", problem.None)
	fmt.Fprintf(&lp, " <= %d\n", p.MaxCores)
	for v, s := range p.Switches {
		each(fmt.Sprintf(" + x_%d_%%d\n", v), v)
		fmt.Fprintf(&lp, " + y_%d = 1\n", v)
		each(fmt.Sprintf(" x_%d_%%[1]d - y_%%[1]d <= 0\n", v), v)
		if s.Ports != problem.Unlimited {
			each(fmt.Sprintf(" + x_%%d_%d\n", v), v)
			fmt.Fprintf(&lp, " - %d y_%d <= 0\n", s.Ports, v)
		}
	}
	lp.WriteString("Binary\n")
	each(" y_%d\n", problem.None)
	lp.WriteString("End\n")
	return lp.Bytes()
}
