package render

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"terraform-provider-coreplan/internal/placement"
)

const longestBar = 30

// CurveTable shows what each further core saves, and marks the cheapest count.
// There is at least one point.
func CurveTable(points []placement.Point) string {
	savings, sizes := make([]string, len(points)), make([]float64, len(points))
	for i := 1; i < len(points); i++ {
		if before, after := points[i-1].TotalCost, points[i].TotalCost; before.Compare(after) >= 0 {
			savings[i], sizes[i] = money(before.Sub(after)), before.Sub(after).Float()
		} else {
			savings[i] = "-" + money(after.Sub(before))
		}
	}
	cheapest := slices.MinFunc(points, func(a, b placement.Point) int { return a.TotalCost.Compare(b.TotalCost) })
	largest := slices.Max(sizes)

	g := newGrid("CORES", "TOTAL COST", "SAVING", "").alignRight(0, 1, 2)
	for i, point := range points {
		bar := ""
		if sizes[i] > 0 {
			bar = strings.Repeat("█", int(math.Ceil(sizes[i]/largest*longestBar)))
		}
		if point == cheapest {
			bar = strings.TrimSpace(bar + " <- cheapest")
		}
		g.add(strconv.Itoa(point.CoreCount), money(point.TotalCost), savings[i], bar)
	}
	var out strings.Builder
	g.writeTo(&out)
	return out.String()
}
