package trace

import (
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/nearby"
	"terraform-provider-coreplan/internal/topology/record"
)

// strand is one unbroken line. If it names no end, it runs in the direction that sorts first.
type strand struct {
	line  *record.Line
	path  []measure.Position
	named [2]string
	ends  [2]int32 // sites, or Nobody until they are known

	// start and end are the metres along all parts of the line, which is whole metres long.
	start, end, whole float64
}

func (s *strand) splits() bool { return s.named == [2]string{} }

// tip is where an end is drawn.
func (s *strand) tip(side int) measure.Position { return s.path[side*(len(s.path)-1)] }

// strandsOf takes the lines apart, and adds the switches that only they name.
func strandsOf(r *record.Records, lines []record.Line, names directory, report *document.Report) []strand {
	strands := make([]strand, 0, len(lines))
	var unlisted []record.Switch
	for i := range lines {
		line := &lines[i]
		var named [2]string
		for side, end := range line.Ends {
			if end.Name == "" {
				continue
			}
			named[side] = names.switchAt(end, r, report)
			if _, isKnown := r.Find(named[side]); !isKnown && named[side] != "" {
				unlisted = append(unlisted, record.Switch{Name: named[side], At: end.At})
			}
		}
		if named == [2]string{} {
			strands = appendParts(strands, line)
		} else {
			strands = append(strands, wholeLine(line, named))
		}
	}
	r.Merge(unlisted, report)
	for i := range strands {
		s := &strands[i]
		for side, name := range s.named {
			s.ends[side] = nearby.Nobody
			if name != "" {
				s.ends[side], _ = r.Find(name)
			}
		}
		if s.isBackward(r) {
			s.path = reversed(s.path)
		}
	}
	return strands
}

// isBackward is true of a line whose named switches are nearer to the opposite ends of its path.
func (s *strand) isBackward(r *record.Records) bool {
	gain := 0.0
	for side, v := range s.ends {
		if v == nearby.Nobody || len(s.path) == 0 {
			continue
		}
		if position, isPlaced := r.Position(int(v), new(document.Report)); isPlaced {
			at := position.Vector()
			gain += at.Minus(s.tip(side).Vector()).Length() - at.Minus(s.tip(1-side).Vector()).Length()
		}
	}
	return gain > 0
}

// wholeLine is for a line that names its ends: its parts are stretches of the one link between them.
func wholeLine(line *record.Line, named [2]string) strand {
	s := strand{line: line, named: named, path: slices.Concat(line.Parts...)}
	for _, part := range line.Parts {
		s.whole += metresOf(part)
	}
	s.end = s.whole
	return s
}

func appendParts(strands []strand, line *record.Line) []strand {
	parts := make([][]measure.Position, len(line.Parts))
	for i, part := range line.Parts {
		parts[i] = part
		if back := reversed(part); comparePaths(back, part) < 0 {
			parts[i] = back
		}
	}
	slices.SortFunc(parts, comparePaths)
	first := len(strands)
	metres := 0.0
	for _, part := range parts {
		s := strand{line: line, path: part, start: metres}
		metres += metresOf(part)
		s.end = metres
		strands = append(strands, s)
	}
	for i := first; i < len(strands); i++ {
		strands[i].whole = metres
	}
	return strands
}

func metresOf(path []measure.Position) (metres float64) {
	for i := 1; i < len(path); i++ {
		metres += float64(measure.Metres(path[i-1], path[i]))
	}
	return metres
}

func reversed(path []measure.Position) []measure.Position {
	back := slices.Clone(path)
	slices.Reverse(back)
	return back
}

func comparePaths(a, b []measure.Position) int {
	return slices.CompareFunc(a, b, measure.Position.Compare)
}

// arcsOf yields the steps of a path, each with the index of its start.
func arcsOf(path []measure.Position) func(yield func(int, *nearby.Arc) bool) {
	return func(yield func(int, *nearby.Arc) bool) {
		var arc nearby.Arc
		from := path[0].Vector()
		for i, position := range path[1:] {
			to := position.Vector()
			arc = nearby.Between(from, to)
			if !yield(i, &arc) {
				return
			}
			from = to
		}
	}
}
