package bench

import (
	"fmt"
	"math"
	"sort"
	"strconv"
	"strings"
	"testing"
	"time"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/reference"
	"terraform-provider-coreplan/internal/solver/problem"
)

func BenchmarkSmall(b *testing.B) {
	r := newRig(b)
	for _, shape := range netgen.Shapes() {
		for _, cores := range []int{1, 20, 400} {
			b.Run(fmt.Sprintf("%s/400/%d", shape, cores), func(b *testing.B) { r.solve(b, netgen.New(shape, 400, cores, 1), "solve") })
		}
	}
}

func mustCost(b *testing.B, run result, curve []problem.CurvePoint) {
	b.Helper()
	least := int64(math.MaxInt64)
	for _, point := range curve {
		least = min(least, point.Cost)
	}
	if run.cost() != strconv.FormatInt(least, 10) {
		b.Fatalf("coreplan found %s, and the baseline %d", run.cost(), least)
	}
}

func BenchmarkAgainstTableDP(b *testing.B) {
	r := newRig(b)
	var ratios []float64
	for _, shape := range netgen.Shapes()[:4] {
		b.Run(fmt.Sprintf("%s/10000/100", shape), func(b *testing.B) {
			p := netgen.New(shape, 10_000, 100, 1)
			run := r.solve(b, p, "solve")
			ratios = append(ratios, compare(b, run.took, median(func() { mustCost(b, run, reference.TableCurve(p)) })))
		})
	}
	b.Run("geometric-mean", func(b *testing.B) { reportMean(b, ratios) })
}

// The unpruned DP is the one that draws the curve.
func BenchmarkAgainstUnprunedDP(b *testing.B) {
	r := newRig(b)
	for _, shape := range netgen.Shapes()[:5] {
		b.Run(fmt.Sprintf("%s/100000/1000", shape), func(b *testing.B) {
			run := r.solve(b, netgen.New(shape, 100_000, 1000, 1), "solve")
			curve := r.timed(b, r.coreplan(), "curve", "input")
			if !strings.Contains(strings.ReplaceAll(curve.stdout, ",", ""), " "+run.cost()+" ") {
				b.Fatalf("the curve lacks the cost %s: %s", run.cost(), curve.stderr)
			}
			compare(b, run.took, curve.took)
		})
	}
}

func BenchmarkLarge(b *testing.B) {
	r := newRig(b)
	for _, shape := range netgen.Shapes() {
		for _, cores := range []int{2, 10, 100, 1000, 10_000} {
			b.Run(fmt.Sprintf("%s/100000/%d", shape, cores), func(b *testing.B) { r.solve(b, netgen.New(shape, 100_000, cores, 1), "solve") })
		}
	}
	b.Run("campus/100000/100/one-line", func(b *testing.B) {
		counts, rest, _ := strings.Cut(string(netgen.Numeric(netgen.New(netgen.Campus, 100_000, 100, 1))), "\n")
		r.mustSucceed(b, []byte(counts+"\n"+strings.ReplaceAll(rest, "\n", " ")), "solve")
	})
}

func BenchmarkMillion(b *testing.B) {
	r := newRig(b)
	var tenth time.Duration
	b.Run("campus/100000/2000", func(b *testing.B) { tenth = r.solve(b, netgen.New(netgen.Campus, 100_000, 2000, 1), "solve").took })
	million := netgen.New(netgen.Campus, 1_000_000, 20_000, 1)
	b.Run("campus/1000000/20000", func(b *testing.B) {
		b.ReportMetric(r.solve(b, million, "solve").took.Seconds()/tenth.Seconds(), "times-slower")
	})
	b.Run("campus/1000000/20000/yaml", func(b *testing.B) {
		r.mustSucceed(b, netgen.YAML(million), "solve --output numeric")
	})
}

// tightestReach is the least max_distance for all switches that has a plan.
func tightestReach(b *testing.B, r rig) int {
	b.Helper()
	return sort.Search(1<<24, func(reach int) bool {
		return r.once(b, r.coreplan(), "solve", "input", "--defaults", fmt.Sprint("max_distance=", reach)).status != noPlan
	})
}

func BenchmarkBindingReach(b *testing.B) {
	r := newRig(b)
	for _, shape := range []netgen.Shape{netgen.Campus, netgen.Random, netgen.Backhaul, netgen.Caterpillar, netgen.Chain} {
		b.Run(fmt.Sprintf("%s/10000/100", shape), func(b *testing.B) {
			p := netgen.New(shape, 10_000, 100, 1)
			free := r.solve(b, p, "solve")
			bound := r.solve(b, p, fmt.Sprint("solve --defaults max_distance=", tightestReach(b, r)))
			if bound.cost() == free.cost() {
				b.Fatal("the reach does not bind")
			}
			b.ReportMetric(bound.took.Seconds()/free.took.Seconds(), "times-slower")
		})
	}
}

func BenchmarkWorstCases(b *testing.B) {
	r := newRig(b)
	for _, c := range []struct {
		shape    netgen.Shape
		n, cores int
		args     string
	}{
		{netgen.Chain, 100_000, 1000, "solve --defaults max_distance=600000"},
		{netgen.Chain, 100_000, 10, "solve --defaults max_distance=55000000"},
		{netgen.Campus, 10_000, 100, "curve"},
		{netgen.Campus, 100_000, 10_000, "curve"},
		{netgen.Chain, 100_000, 1000, "curve"},
		{netgen.Caterpillar, 10_000, 100, "curve"},
		{netgen.Caterpillar, 100_000, 10, "curve"},
		{netgen.Caterpillar, 100_000, 100, "curve"},
		{netgen.Uniform, 100_000, 10_000, "curve"},
		{netgen.Campus, 20_000, 600, "solve --defaults ports=48"},
		{netgen.Campus, 100_000, 3000, "solve --defaults ports=48"},
	} {
		b.Run(fmt.Sprintf("%s/%d/%d/%s", c.shape, c.n, c.cores, c.args), func(b *testing.B) {
			r.attempt(b, netgen.Numeric(netgen.New(c.shape, c.n, c.cores, 1)), c.args).isRefusal(b)
		})
	}
}
