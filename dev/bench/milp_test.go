package bench

import (
	"fmt"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/reference"
	"terraform-provider-coreplan/internal/solver/problem"
)

var cbcOptimum = regexp.MustCompile(`Optimal solution found\s+Objective value:\s+(\d+)\.0+`)

func hasCBC(b *testing.B) bool {
	b.Helper()
	_, err := exec.LookPath("cbc")
	if err != nil {
		b.Log("there is no cbc on PATH (Debian has it in coinor-cbc), so the MILP is left out")
	}
	return err == nil
}

// againstCBC returns how many times longer CBC takes. CBC stops after a minute, and the figure is then too low.
func (r rig) againstCBC(b *testing.B, p problem.Problem, own result) float64 {
	b.Helper()
	r.write(b, "model.lp", reference.MILP(p))
	milp := r.timed(b, "cbc", "model.lp", "ratioGap", "0", "seconds", "60", "solve")
	optimum := cbcOptimum.FindStringSubmatch(milp.stdout)
	if strings.Contains(milp.stdout, "Stopped on time") {
		b.ReportMetric(1, "baseline-stopped")
	} else if optimum == nil || optimum[1] != own.cost() {
		b.Fatalf("coreplan found %s, and CBC:\n%s", own.cost(), milp.stdout)
	}
	return compare(b, own.took, milp.took)
}

func BenchmarkTreesAgainstMILP(b *testing.B) {
	if !hasCBC(b) {
		return
	}
	r := newRig(b)
	for _, shape := range []netgen.Shape{netgen.Campus, netgen.Backhaul} {
		for _, size := range []struct{ n, cores, ports int }{{400, 20, 0}, {200, 10, 24}} {
			b.Run(fmt.Sprintf("%s/%d/%d/%d", shape, size.n, size.cores, size.ports), func(b *testing.B) {
				p := netgen.New(shape, size.n, size.cores, 1)
				args := "solve"
				for v := 0; v < size.n && size.ports > 0; v++ {
					p.Switches[v].Ports = int64(size.ports)
					args = fmt.Sprint("solve --defaults ports=", size.ports)
				}
				r.againstCBC(b, p, r.solve(b, p, args))
			})
		}
	}
}

func BenchmarkSearchAgainstMILP(b *testing.B) {
	if !hasCBC(b) {
		return
	}
	r := newRig(b)
	for _, family := range []family{
		{name: "meshes", n: 200, cores: 10, seeds: 2, rules: []netgen.Rules{0, netgen.Tree | netgen.Ports, netgen.Ports}},
		{name: "hardware", n: 150, cores: 8, seeds: 2, rules: hardware},
		{name: "backbones", n: 100, cores: 20, seeds: 2, rules: backboneRules, layouts: backbone},
		{name: "loads", n: 60, cores: 5, seeds: 2, rules: []netgen.Rules{netgen.Loads}},
		{name: "loaded-backbones", n: 50, cores: 10, seeds: 2, rules: loadedBackboneRules, layouts: backbone},
	} {
		var ratios []float64
		family.each(b, func(b *testing.B, site netgen.Site) {
			b.Helper()
			ratios = append(ratios, r.againstCBC(b, site.Problem(), r.mustSucceed(b, site.YAML(nil), "solve -o numeric")))
		})
		b.Run(family.String()+"/all", func(b *testing.B) { reportMean(b, ratios) })
	}
}
