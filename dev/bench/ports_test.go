package bench

import (
	"fmt"
	"os/exec"
	"regexp"
	"testing"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/reference"
)

func BenchmarkPorts(b *testing.B) {
	r := newRig(b)
	for _, shape := range []netgen.Shape{netgen.Campus, netgen.Backhaul} {
		for _, size := range []struct{ n, cores, ports int }{{200, 10, 24}, {1000, 30, 48}, {5000, 150, 48}} {
			b.Run(fmt.Sprintf("%s/%d/%d/%d", shape, size.n, size.cores, size.ports), func(b *testing.B) {
				run := r.solve(b, netgen.New(shape, size.n, size.cores, 1), fmt.Sprint("solve --defaults ports=", size.ports))
				if run.cost() == r.once(b, r.coreplan(), "solve", "input").cost() {
					b.Fatal("the ports do not bind")
				}
			})
		}
	}
}

var cbcOptimum = regexp.MustCompile(`Optimal solution found\s+Objective value:\s+(\d+)\.0+`)

func BenchmarkAgainstMILP(b *testing.B) {
	if _, err := exec.LookPath("cbc"); err != nil {
		b.Log("there is no cbc on PATH (Debian has it in coinor-cbc), so the MILP is left out")
		return
	}
	r := newRig(b)
	for _, shape := range []netgen.Shape{netgen.Campus, netgen.Backhaul} {
		for _, size := range []struct{ n, cores, ports int }{{400, 20, 0}, {200, 10, 24}} {
			b.Run(fmt.Sprintf("%s/%d/%d/%d", shape, size.n, size.cores, size.ports), func(b *testing.B) {
				p, args := netgen.New(shape, size.n, size.cores, 1), "solve"
				for v := 0; v < size.n && size.ports > 0; v++ {
					p.Switches[v].Ports, args = int64(size.ports), fmt.Sprint("solve --defaults ports=", size.ports)
				}
				run := r.solve(b, p, args)
				r.write(b, "model.lp", reference.MILP(p))
				milp := r.timed(b, "cbc", "model.lp", "ratioGap", "0", "solve")
				if optimum := cbcOptimum.FindStringSubmatch(milp.stdout); optimum == nil || optimum[1] != run.cost() {
					b.Fatalf("coreplan found %s, and CBC:\n%s", run.cost(), milp.stdout)
				}
				compare(b, run.took, milp.took)
			})
		}
	}
}
