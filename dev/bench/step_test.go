package bench

import (
	"runtime"
	"testing"
	"time"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/internal/solver"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
)

func solveOf(p problem.Problem) func(*work.Meter) error {
	return func(meter *work.Meter) error {
		_, err := solver.Solve(p, meter)
		return err
	}
}

func curveOf(p problem.Problem) func(*work.Meter) error {
	return func(meter *work.Meter) error {
		_, err := solver.Curve(p, meter)
		return err
	}
}

// everySwitch changes all switches of a problem alike.
func everySwitch(p problem.Problem, change func(*problem.Switch)) problem.Problem {
	for v := range p.Switches {
		change(&p.Switches[v])
	}
	return p
}

// BenchmarkStep times a step of the meter, on one processor, in long work of every kind. Where
// the figures are alike, the limit on work is a limit on time.
func BenchmarkStep(b *testing.B) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	site := func(layout netgen.Layout, n, cores int, rules netgen.Rules) problem.Problem {
		return netgen.NewSite(layout, n, cores, rules, 1).Problem()
	}
	withPorts := func(s *problem.Switch) { s.Ports = 48 }
	withReach := func(s *problem.Switch) { s.Reach = 55_000_000 }
	const tight = netgen.Tree | netgen.Ports | netgen.Reach | netgen.Alike
	for _, c := range []struct {
		name string
		run  func(*work.Meter) error
	}{
		{"tree/reach", solveOf(everySwitch(netgen.New(netgen.Chain, 100_000, 10, 1), withReach))},
		{"tree/ports", solveOf(everySwitch(netgen.New(netgen.Campus, 20_000, 600, 1), withPorts))},
		{"tree/curve/chain", curveOf(netgen.New(netgen.Chain, 100_000, 1000, 1))},
		{"tree/curve/caterpillar", curveOf(netgen.New(netgen.Caterpillar, 100_000, 100, 1))},
		{"tree/curve/uniform", curveOf(netgen.New(netgen.Uniform, 100_000, 10_000, 1))},
		{"search/backbone/all-dual", solveOf(site(netgen.Backbone, 600, 200, netgen.AllDual))},
		{"search/backbone/hardware", solveOf(site(netgen.Backbone, 300, 50, netgen.AllDual|netgen.Models|netgen.Cables))},
		{"search/backbone/ports", solveOf(site(netgen.Backbone, 300, 75, netgen.Ports|netgen.Alike))},
		{"search/metro/plain", solveOf(site(netgen.Metro, 10_000, 300, netgen.Alike))},
		{"search/metro/ports", solveOf(site(netgen.Metro, 1500, 60, netgen.Ports|netgen.Alike))},
		{"search/metro/large", solveOf(site(netgen.Metro, 20_000, 600, netgen.Ports))},
		{"search/campus/hardware", solveOf(site(netgen.Buildings, 2000, 80, netgen.Dual|netgen.Models|netgen.Cables))},
		{"search/campus/tight", solveOf(site(netgen.Buildings, 1000, 50, tight))},
		{"search/backbone/diverse", solveOf(site(netgen.Backbone, 300, 50, netgen.AllDual|netgen.Models|netgen.Trunks|netgen.Diverse))},
		{"search/metro/diverse", solveOf(site(netgen.Metro, 600, 30, netgen.Dual|netgen.Ports|netgen.Trunks|netgen.Diverse))},
		{"search/metro/loads", solveOf(site(netgen.Metro, 1000, 40, netgen.Loads))},
		{"search/campus/loads", solveOf(site(netgen.Buildings, 600, 30, netgen.Loads|netgen.Ports|netgen.Dual))},
		{"search/backbone/loads", solveOf(site(netgen.Backbone, 300, 50, netgen.Loads|netgen.AllDual))},
		{"search/backbone/diverse-loads", solveOf(site(netgen.Backbone, 200, 40, netgen.Loads|netgen.AllDual|netgen.Diverse))},
		{"search/campus/curve", curveOf(site(netgen.Buildings, 400, 30, netgen.Ports))},
	} {
		b.Run(c.name, func(b *testing.B) {
			meter := work.NewMeter(b.Context(), work.Limit/10, nil)
			start := time.Now()
			if err := c.run(meter); err != nil && !work.IsLimit(err) {
				b.Log(err)
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(float64(time.Since(start).Nanoseconds())/float64(meter.Spent()), "ns/step")
			b.ReportMetric(float64(meter.Spent())/1e6, "million-steps")
		})
	}
}
