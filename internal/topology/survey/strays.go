package survey

import (
	"cmp"
	"math"
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/warning"
)

// Real networks have remote sites, so distance alone proves little. A point is a stray if it lies outside
// the network's home, no measured link bears that out, and either a slip explains it or it is very far from
// every other point. The home is around the median position, and is sized by the nearest three quarters of the points.
const (
	homeRadii    = 3       // the home is this many times as wide as those points
	leastHome    = 500     // metres
	slipGain     = 5       // mending a slip brings a point this many times nearer to its neighbours
	loneHomes    = 7       // a point that no slip explains is this many homes from all others,
	leastLone    = 100_000 // and this many metres
	bearsOut     = 0.5     // a link that has this part of the usual length for its straight line vouches for its ends
	fewestPoints = 3
)

// slip is a common way to get coordinates wrong.
type slip struct {
	question string
	mend     func(latitude, longitude float64) (float64, float64)
}

var slips = [...]slip{
	{"Has its longitude the wrong sign?", func(north, east float64) (float64, float64) { return north, -east }},
	{"Has its latitude the wrong sign?", func(north, east float64) (float64, float64) { return -north, east }},
	{"Are its latitude and longitude swapped?", func(north, east float64) (float64, float64) { return east, north }},
	{"Have both its coordinates the wrong sign?", func(north, east float64) (float64, float64) { return -north, -east }},
}

// home is where most of the network is.
type home struct {
	middle measure.Position
	radius float64
}

func (h home) holds(p measure.Position) bool { return measure.Metres(h.middle, p) <= h.radius }

// homeOf takes at least one position.
func homeOf(positions []measure.Position) home {
	ranked := func(rank int, of func(measure.Position) float64) float64 {
		values := make([]float64, len(positions))
		for i, p := range positions {
			values[i] = of(p)
		}
		slices.Sort(values)
		return values[rank]
	}
	last := len(positions) - 1
	middle := measure.Position{
		Latitude:  ranked(last/2, func(p measure.Position) float64 { return p.Latitude }),
		Longitude: ranked(last/2, func(p measure.Position) float64 { return p.Longitude }),
	}
	spread := ranked(last*3/4, func(p measure.Position) float64 { return measure.Metres(middle, p) })
	return home{middle, max(homeRadii*spread, leastHome)}
}

// warnOfStrays returns the points that it has warned of.
func (s *Survey) warnOfStrays(trusted []bool, report *document.Report) (strays []int) {
	var positions []measure.Position
	for v, p := range s.Points {
		if trusted[v] {
			positions = append(positions, p.Position)
		}
	}
	if len(positions) < fewestPoints {
		return nil
	}
	h := homeOf(positions)
	away := make([]bool, len(s.Points))
	for v, p := range s.Points {
		away[v] = trusted[v] && !h.holds(p.Position)
	}
	if !slices.Contains(away, true) {
		return nil
	}
	vouched := s.vouchedFor(trusted, away)
	neighbours := s.neighboursAtHome(trusted, away)
	searches := 0 // each reads all points; where many are that far out, it is the network's shape
	lone := max(loneHomes*h.radius, leastLone)
	for v, p := range s.Points {
		if !away[v] || vouched[v] {
			continue
		}
		question := h.slipOf(p.Position, neighbours[int32(v)])
		fromHome := measure.Metres(h.middle, p.Position)
		if question == "" && fromHome > lone && searches < document.MaxErrors {
			searches++
			question = loneQuestion(p.Position, positions, lone)
		}
		if question == "" {
			continue
		}
		strays = append(strays, v)
		report.Warnf(warning.StraySwitch, p.At, "switch %s is at %v, %v, which is %s km from the middle of the network. %s",
			document.Quote(p.Name), p.Position.Latitude, p.Position.Longitude, document.Count(int(math.Round(fromHome/1000))), question)
	}
	return strays
}

// vouchedFor says of each point whether a measured link from the home, or from such a point, is about as long as its position needs.
// Without a unit, it goes by the median link.
func (s *Survey) vouchedFor(trusted, away []bool) []bool {
	lines := slices.DeleteFunc(s.measuredLines(trusted), func(l line) bool { return l.Drawn || l.straight == 0 })
	if len(lines) == 0 {
		return make([]bool, len(s.Points))
	}
	perMetre := func(l line) float64 { return l.Distance.Float() / l.straight }
	slices.SortFunc(lines, func(a, b line) int { return cmp.Compare(perMetre(a), perMetre(b)) })
	usual := perMetre(lines[len(lines)/2])
	if s.Unit != 0 && !s.Assumed {
		usual = 1 / s.Unit.Metres()
	}
	var sound []graph.Link
	for _, l := range lines {
		if perMetre(l) >= bearsOut*usual {
			sound = append(sound, graph.Link{From: l.From, To: l.To})
		}
	}
	var atHome []int32
	for v := range away {
		if !away[v] {
			atHome = append(atHome, int32(v))
		}
	}
	vouched := make([]bool, len(s.Points))
	for _, v := range graph.NewForest(len(s.Points)).Grow(graph.New(len(s.Points), sound), atHome...) {
		vouched[v] = true
	}
	return vouched
}

// neighboursAtHome lists, for each point that is away, those in the home that it is linked to.
func (s *Survey) neighboursAtHome(trusted, away []bool) map[int32][]measure.Position {
	neighbours := map[int32][]measure.Position{}
	for _, k := range s.Spans {
		v, other := k.From, k.To
		if !away[v] {
			v, other = other, v
		}
		if away[v] && trusted[other] && !away[other] {
			neighbours[v] = append(neighbours[v], s.Points[other].Position)
		}
	}
	return neighbours
}

// slipOf asks after the slip that would bring a point home and nearest to its neighbours. It is empty if none would.
func (h home) slipOf(p measure.Position, neighbours []measure.Position) (question string) {
	gap := func(from measure.Position) float64 {
		if len(neighbours) == 0 {
			return measure.Metres(from, h.middle)
		}
		nearest := math.Inf(1)
		for _, neighbour := range neighbours {
			nearest = min(nearest, measure.Metres(from, neighbour))
		}
		return nearest
	}
	best := gap(p) / slipGain
	for _, slip := range slips {
		var mended measure.Position
		mended.Latitude, mended.Longitude = slip.mend(p.Latitude, p.Longitude)
		if math.Abs(mended.Latitude) <= 90 && h.holds(mended) && gap(mended) < best {
			best = gap(mended)
			question = slip.question
		}
	}
	return question
}

// loneQuestion is empty if another of all positions, beside p itself, is within so many metres.
func loneQuestion(p measure.Position, all []measure.Position, metres float64) string {
	near := 0
	for _, other := range all {
		if measure.Metres(p, other) <= metres {
			near++
		}
	}
	if near > 1 {
		return ""
	}
	return "No other switch is near it. Check its coordinates."
}
