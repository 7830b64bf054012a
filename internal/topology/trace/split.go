package trace

import (
	"cmp"
	"maps"
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/nearby"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
)

// mostHits limits how often a step of a line is found near a site. Only a snap_distance that spans much of the drawing comes near it.
const mostHits = 10 * document.MaxItems

// piece is a stretch of a line between two sites.
type piece struct {
	line   *record.Line
	ends   [2]int32
	course record.Course
}

// cut is where a line comes nearest to a site.
type cut struct {
	site   int32
	chord  float64
	step   int     // of the path
	metres float64 // from the start of that step
}

// splitting is which lines were split.
type splitting struct {
	lines int
	sites []int32 // one for each cut
}

// split cuts the strands into pieces.
func (t *sites) split(strands []strand, reach float64, report *document.Report) (pieces []piece, did splitting) {
	index := nearby.NewIndex(slices.Concat(t.kept, t.tips))
	pieces = make([]piece, 0, len(strands))
	hitsLeft := mostHits
	for i := range strands {
		s := &strands[i]
		cuts := cutsOf(s, index, reach, &hitsLeft)
		if hitsLeft < 0 || len(pieces)+len(cuts) >= document.MaxItems {
			report.Errorf(s.line.At, "so many switches are near the lines that they pass the limit of %s links. Use a smaller %s.", document.Count(document.MaxItems), field.SnapDistance.Named())
			return nil, did
		}
		did.lines += min(len(cuts), 1)
		for _, c := range cuts {
			did.sites = append(did.sites, c.site)
		}
		pieces = t.appendPieces(pieces, s, cuts)
	}
	return pieces, did
}

// cutsOf lists the other sites near a strand, in the order in which it passes them.
func cutsOf(s *strand, index *nearby.Index, reach float64, hitsLeft *int) []cut {
	if !s.splits() {
		return nil
	}
	nearest := map[int32]cut{}
	for step, arc := range arcsOf(s.path) {
		index.Within(arc, reach, s.ends, func(hit nearby.Hit) {
			*hitsLeft--
			earlier, seen := nearest[hit.Owner]
			if !seen || hit.Chord < earlier.chord {
				nearest[hit.Owner] = cut{hit.Owner, hit.Chord, step, arc.Along(hit.Vector)}
			}
		})
		if *hitsLeft < 0 {
			return nil
		}
	}
	return slices.SortedFunc(maps.Values(nearest), func(a, b cut) int {
		return cmp.Or(cmp.Compare(a.step, b.step), cmp.Compare(a.metres, b.metres), cmp.Compare(a.site, b.site))
	})
}

func (t *sites) appendPieces(pieces []piece, s *strand, cuts []cut) []piece {
	open := piece{line: s.line, ends: s.ends, course: record.Course{Start: s.start, End: s.end, Whole: s.whole, Splits: s.splits()}}
	var lead []measure.Position // the last cut, if any
	next := 0                   // the first position of the path that is in no piece
	step, metres := 0, s.start  // a position of the path, and how far along it is
	for _, c := range cuts {
		metres += metresOf(s.path[step : c.step+1])
		step = c.step
		at := []measure.Position{t.positions[c.site]}
		closed := open
		closed.ends[1] = c.site
		closed.course.End = min(max(metres+c.metres, open.course.Start), s.end)
		closed.course.Path = pathOf(lead, s.path[next:c.step+1], at)
		pieces = append(pieces, closed)

		open.ends[0] = c.site
		open.course.Start = closed.course.End
		lead = at
		next = c.step + 1
	}
	open.course.Path = s.path
	if lead != nil {
		open.course.Path = pathOf(lead, s.path[next:])
	}
	return append(pieces, open)
}

// pathOf joins stretches into a path of two positions or more, with none twice in a row unless it takes that.
func pathOf(stretches ...[]measure.Position) []measure.Position {
	path := slices.Compact(slices.Concat(stretches...))
	if len(path) == 1 {
		return append(path, path[0])
	}
	return path
}
