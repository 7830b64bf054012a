package bench

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"terraform-provider-coreplan/dev/netgen"
)

// family is networks of one size, with each of some sets of rules.
type family struct {
	name     string
	n, cores int
	seeds    uint64
	rules    []netgen.Rules
	flags    string
	layouts  []netgen.Layout // those with few cores, if it is nil
}

var (
	hardware = []netgen.Rules{netgen.Models | netgen.Cables | netgen.Dual, netgen.Dual | netgen.Ports}

	backbone      = []netgen.Layout{netgen.Backbone}
	backboneRules = []netgen.Rules{netgen.AllDual, netgen.Dual | netgen.Ports, netgen.AllDual | netgen.Models | netgen.Cables}
)

func (f family) String() string { return fmt.Sprintf("%s-%d-%d", f.name, f.n, f.cores) }

func (f family) each(b *testing.B, measure func(*testing.B, netgen.Site)) {
	b.Helper()
	layouts := f.layouts
	if layouts == nil {
		layouts = netgen.Layouts()
	}
	for _, layout := range layouts {
		for _, rules := range f.rules {
			for seed := range f.seeds {
				b.Run(fmt.Sprintf("%s/%s/%s/%d", f, layout, rules, seed+1), func(b *testing.B) {
					measure(b, netgen.NewSite(layout, f.n, f.cores, rules, seed+1))
				})
			}
		}
	}
}

func BenchmarkSearch(b *testing.B) {
	const tree, ports, reach, alike = netgen.Tree, netgen.Ports, netgen.Reach, netgen.Alike
	r := newRig(b)
	for _, f := range []family{
		{"meshes", 400, 20, 3, []netgen.Rules{0, reach, alike, ports, tree | ports, ports | reach, ports | alike, tree | ports | reach | alike}, "", nil},
		{"meshes", 1000, 40, 3, []netgen.Rules{0, reach, alike}, "", nil},
		{"ports", 1000, 40, 3, []netgen.Rules{ports, tree | ports, ports | reach}, "--cost-tolerance 0.01", nil},
		{"ports", 5000, 150, 2, []netgen.Rules{ports}, "--cost-tolerance 0.03", nil},
		{"ports", 50_000, 1500, 1, []netgen.Rules{ports}, "--cost-tolerance 0.03", []netgen.Layout{netgen.Metro}},
		{"hardware", 400, 20, 3, hardware, "", nil},
		{"hardware", 1000, 40, 3, hardware, "--cost-tolerance 0.01", nil},
		{"backbones", 100, 20, 5, backboneRules, "", backbone},
		{"backbones", 1000, 200, 3, backboneRules, "--cost-tolerance 0.01", backbone},
	} {
		r.measureFamily(b, f)
	}
}

func (r rig) measureFamily(b *testing.B, f family) {
	b.Helper()
	var times []time.Duration
	refused := 0.0
	f.each(b, func(b *testing.B, site netgen.Site) {
		b.Helper()
		run := r.attempt(b, site.YAML(nil), "solve -o numeric "+f.flags)
		times = append(times, run.took)
		if run.isRefusal(b) {
			refused++
		}
	})
	if len(times) == 0 {
		return
	}
	slices.Sort(times)
	b.Run(f.String()+"/all", func(b *testing.B) {
		report(b, times[len(times)/2], "median-ms")
		report(b, times[len(times)-1], "worst-ms")
		b.ReportMetric(refused, "refused")
	})
}

// BenchmarkBeyondThePlan compares a curve, and a plan's alternatives, with the plan alone.
func BenchmarkBeyondThePlan(b *testing.B) {
	r := newRig(b)
	family{name: "meshes", n: 200, cores: 10, seeds: 1, rules: []netgen.Rules{0, netgen.Ports}}.each(b, func(b *testing.B, site netgen.Site) {
		b.Helper()
		text := site.YAML(nil)
		curve := r.mustSucceed(b, text, "curve")
		explained := r.mustSucceed(b, text, "solve --explain")
		r.mustSucceed(b, text, "solve")
		report(b, curve.took, "curve-ms")
		report(b, explained.took, "explain-ms")
	})
}
