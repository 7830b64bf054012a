package trace

import (
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/warning"
)

// From and To in a description may be streets, or the ends of a whole route of which the line is one stretch.
// So they never overrule a drawing that is whole, and count only where they join what is drawn apart.

// mayNeedDescribedEnds reports whether a drawing has ends in descriptions, and gave records that are in parts without them.
func mayNeedDescribedEnds(drawing *record.Drawing, connected *record.Records) bool {
	return slices.ContainsFunc(drawing.Lines, record.Line.HasDescribedEnd) && (connected.HadStrays || demandOf(connected).apart > 0)
}

// followsDescription reports whether a line goes by the ends in its description. It warns of those that it contradicts.
func followsDescription(line *record.Line, ends [2]string, isNeeded bool, r *record.Records, reach float64, report *document.Report) bool {
	from, hasFrom := r.Find(ends[0])
	to, hasTo := r.Find(ends[1])
	fault := "which it is not drawn between"
	switch {
	case !hasFrom || !hasTo || from == to:
		fault = "which are not two switches"
	case isDrawnBetween(line, from, to, r, reach):
		return false
	case isNeeded:
		return true
	}
	report.Warnf(warning.UnreadDescription, line.At, "this line's description has the ends %s and %s, %s, so the line is read as it is drawn.",
		document.Quote(line.Ends[0].Name), document.Quote(line.Ends[1].Name), fault)
	return false
}

// isDrawnBetween is true of a line with no break that ends within reach of two switches.
func isDrawnBetween(line *record.Line, from, to int32, r *record.Records, reach float64) bool {
	if len(line.Path) == 0 {
		return false
	}
	path := chained(line.Path)
	endsAt := func(side int, v int32) bool {
		position, isPlaced := r.Position(int(v), new(document.Report))
		return isPlaced && position.Vector().Minus(path.Tip(side).Vector()).Length() <= reach
	}
	return len(path) == 1 && (endsAt(0, from) && endsAt(1, to) || endsAt(0, to) && endsAt(1, from))
}
