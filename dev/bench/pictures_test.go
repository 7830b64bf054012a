package bench

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"terraform-provider-coreplan/dev/plans"
)

// BenchmarkPictures draws a town of streets that form a tree. The table shows what reading and planning it take.
func BenchmarkPictures(b *testing.B) {
	r := newRig(b)
	for _, size := range [][2]int{{50, 100}, {250, 400}} {
		switches := size[0] * size[1]
		town := fmt.Sprintf("max_cores: %d\n", switches*3/100) + plans.Town(size[0], size[1], false, rand.New(rand.NewPCG(1, 0)))
		for _, output := range []string{"table", "map", "html"} {
			b.Run(fmt.Sprint(switches, "/", output), func(b *testing.B) {
				run := r.mustSucceed(b, []byte(town), "solve --output "+output)
				b.ReportMetric(float64(len(run.stdout))/1e6, "output-MB")
			})
		}
	}
}
