package render

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"terraform-provider-coreplan/internal/placement/named"
)

const longestBar = 30

// CurveTable shows what each further core saves, and marks the cheapest count.
// There is at least one point.
func CurveTable(curve named.Curve) string {
	points := curve.Points
	savings := make([]string, len(points))
	sizes := make([]float64, len(points))
	for i := 1; i < len(points); i++ {
		saving := points[i-1].TotalCost.Minus(points[i].TotalCost)
		savings[i] = difference(saving)
		if !saving.Negative {
			sizes[i] = saving.Size.Float()
		}
	}
	cheapest := slices.MinFunc(points, func(a, b named.Point) int { return a.TotalCost.Compare(b.TotalCost) })
	largest := slices.Max(sizes)

	g := newGrid("CORES", either(curve.IsEstimated, "ESTIMATED COST", "TOTAL COST"), "LOWER BOUND", "SAVING", "").alignRight(0, 1, 2, 3)
	for i, point := range points {
		bar := ""
		if sizes[i] > 0 {
			bar = strings.Repeat("█", int(math.Ceil(sizes[i]/largest*longestBar)))
		}
		if point == cheapest {
			bar = strings.TrimSpace(bar + " <- cheapest")
		}
		bound := ""
		if point.LowerBound != point.TotalCost {
			bound = lowerBound(point.LowerBound)
		}
		g.add(strconv.Itoa(point.CoreCount), money(point.TotalCost), bound, savings[i], bar)
	}
	var out strings.Builder
	g.writeTo(&out)
	return out.String()
}
