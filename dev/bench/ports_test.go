package bench

import (
	"fmt"
	"testing"

	"terraform-provider-coreplan/dev/netgen"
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
