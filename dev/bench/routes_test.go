package bench

import (
	"fmt"
	"testing"

	"terraform-provider-coreplan/dev/netgen"
)

// BenchmarkTrunks compares a tree whose cores each have a trunk with the same tree without.
func BenchmarkTrunks(b *testing.B) {
	r := newRig(b)
	for _, shape := range netgen.Shapes() {
		b.Run(fmt.Sprintf("%s/100000/1000", shape), func(b *testing.B) {
			text := netgen.YAML(netgen.New(shape, 100_000, 1000, 1))
			without := r.mustSucceed(b, text, "solve -o numeric")
			with := r.mustSucceed(b, text, "solve -o numeric --gateway-uplinks 1")
			if with.cost() == without.cost() {
				b.Fatal("the trunks cost nothing")
			}
			report(b, without.took, "baseline-ms")
			b.ReportMetric(with.took.Seconds()/without.took.Seconds(), "times-slower")
		})
	}
}

// BenchmarkPricedTrees compares a tree that has a shared cable in every link with the same tree without.
func BenchmarkPricedTrees(b *testing.B) {
	r := newRig(b)
	for _, shape := range netgen.Shapes() {
		for trunks := range 2 {
			b.Run(fmt.Sprintf("%s/100000/1000/%d-trunks", shape, trunks), func(b *testing.B) {
				text := netgen.Numeric(netgen.New(shape, 100_000, 1000, 1))
				args := fmt.Sprintf("solve --gateways 1 --gateway-uplinks %d", trunks)
				without := r.mustSucceed(b, text, args)
				with := r.mustSucceed(b, text, args+" --defaults duct_cost_per_distance=10")
				if with.cost() == without.cost() {
					b.Fatal("the links cost nothing")
				}
				report(b, without.took, "baseline-ms")
				b.ReportMetric(with.took.Seconds()/without.took.Seconds(), "times-slower")
			})
		}
	}
}

func BenchmarkDiverseRoutes(b *testing.B) {
	const routes = netgen.Trunks | netgen.Diverse
	sites := []netgen.Rules{routes | netgen.Dual | netgen.Ports}
	backbones := []netgen.Rules{
		routes | netgen.AllDual,
		routes | netgen.Dual,
		routes | netgen.AllDual | netgen.Models | netgen.Cables,
	}
	r := newRig(b)
	for _, f := range []family{
		{"sites", 400, 20, 3, sites, "--cost-tolerance 0.02", nil},
		{"backbones", 100, 20, 3, backbones, "--cost-tolerance 0.02", backbone},
	} {
		r.measureFamily(b, f)
	}
}
