package bench

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/internal/solver/problem"
)

// netBoxCables writes a tree's links with one pattern, which gets the cable's id, its two ends and its length.
func netBoxCables(p problem.Problem, head, pattern, separator, tail string) []byte {
	var cables [][]byte
	for v, s := range p.Switches {
		if s.Parent != problem.None {
			cables = append(cables, fmt.Appendf(nil, pattern, v, s.Parent, s.Distance))
		}
	}
	return fmt.Appendf(nil, "%s%s%s", head, bytes.Join(cables, []byte(separator)), tail)
}

func BenchmarkInventories(b *testing.B) {
	const end = `[{"object_type": "dcim.interface", "object": {"name": "e0", "device": {"id": %%[%d]d, "name": "sw-%%[%[1]d]d"}}}]`
	rest := `{"id": %[1]d, "a_terminations": ` + fmt.Sprintf(end, 1) + `, "b_terminations": ` + fmt.Sprintf(end, 2) +
		`, "status": {"value": "connected"}, "length": %[3]d, "length_unit": {"value": "m"}}`
	r := newRig(b)
	for _, n := range []int{10_000, 100_000} {
		p := netgen.New(netgen.Campus, n+1, 1, 1)
		prices := []byte("name,upgrade_cost\n")
		for v, s := range p.Switches {
			prices = fmt.Appendf(prices, "sw-%d,$%d\n", v, s.UpgradeCost)
		}
		r.write(b, "prices.csv", prices)
		for name, cables := range map[string][]byte{
			"export": netBoxCables(p, "ID,Device A,Device B,Status,Length\n", "%[1]d,sw-%[1]d,sw-%[2]d,Connected,%[3]d.00 m", "\n", ""),
			"reply":  netBoxCables(p, `{"next": null, "results": [`, rest, ",\n", "]}"),
		} {
			b.Run(fmt.Sprintf("%s/%d", name, n), func(b *testing.B) { r.mustSucceed(b, cables, "validate prices.csv") })
		}
	}
}

// BenchmarkSecondYear builds on the plan for nine tenths of a network. Each time is less that of reading its files.
func BenchmarkSecondYear(b *testing.B) {
	r := newRig(b)
	for _, shape := range []netgen.Shape{netgen.Campus, netgen.Random, netgen.Backhaul, netgen.Chain} {
		b.Run(fmt.Sprintf("%s/100000/1000", shape), func(b *testing.B) {
			p := netgen.New(shape, 100_000, 1000, 1)
			earlier := p
			earlier.Switches = p.Switches[:90_000]
			earlier.MaxCores = 900
			r.write(b, "earlier", netgen.Numeric(earlier))
			r.write(b, "built.json", []byte(r.once(b, r.coreplan(), "solve", "earlier", "-o", "json").stdout))
			r.write(b, "input", netgen.Numeric(p))
			planning := func(flags string) time.Duration {
				took := func(command string) time.Duration {
					start := time.Now()
					if run := r.once(b, r.coreplan(), strings.Fields(command+" input"+flags)...); run.status != 0 {
						b.Fatal(run.stderr)
					}
					return time.Since(start)
				}
				differences := make([]time.Duration, 13) // taken in pairs, since the machine's speed drifts
				for i := range differences {
					differences[i] = took("solve") - took("validate")
				}
				slices.Sort(differences)
				return differences[len(differences)/2]
			}
			first := planning("")
			second := planning(" --built-plan built.json")
			report(b, second, "ms")
			report(b, first, "baseline-ms")
			b.ReportMetric(second.Seconds()/first.Seconds(), "times-slower")
		})
	}
}
