package trace

import (
	"fmt"
	"math"
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/nearby"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
)

// Gaps measures how far apart the parts of a drawn network are. A nil *Gaps is that of a network that is not drawn.
type Gaps struct {
	records *record.Records
	parts   []int32          // by switch: the first switch of its part
	vectors []measure.Vector // by switch; zero if it has no position
	all     *nearby.Index    // of the switches, owned by their parts
	steps   []step           // of the lines that a switch would split
}

type step struct {
	arc  nearby.Arc
	link *record.Link
}

// gap is from a switch to a line, or else to another switch.
type gap struct {
	hit   nearby.Hit // the switch, owned by its part
	link  *record.Link
	other int32
}

// wholeGlobe is more than any chord.
const wholeGlobe = 3

// NewGaps takes the records once they are traced and sifted, and their links as a graph.
func NewGaps(r *record.Records, g graph.Graph) *Gaps {
	if !slices.ContainsFunc(r.Links, func(k record.Link) bool { return k.Course != nil }) {
		return nil
	}
	n := len(r.Switches)
	gaps := &Gaps{records: r, parts: make([]int32, n), vectors: make([]measure.Vector, n)}
	forest := graph.NewForest(n)
	var places []nearby.Place
	for v := range int32(n) {
		for _, u := range forest.Grow(g, v) {
			gaps.parts[u] = v
		}
		if position, ok := r.Position(int(v), new(document.Report)); ok {
			gaps.vectors[v] = position.Vector()
			places = append(places, nearby.Place{Vector: gaps.vectors[v], Owner: gaps.parts[v]})
		}
	}
	gaps.all = nearby.NewIndex(places)
	for i := range r.Links {
		if k := &r.Links[i]; k.Course != nil && k.Course.Splits {
			for _, arc := range arcsOf(k.Course.Path) {
				gaps.steps = append(gaps.steps, step{*arc, k})
			}
		}
	}
	return gaps
}

// Narrowest has a sentence, after a space, on the narrowest gap between a part and the rest. It is empty if that cannot be told.
func (g *Gaps) Narrowest(part []int32) document.Phrase {
	if g == nil {
		return document.Phrase{}
	}
	var own []nearby.Place
	for _, v := range part {
		if g.vectors[v] != (measure.Vector{}) {
			own = append(own, nearby.Place{Vector: g.vectors[v], Owner: g.parts[v]})
		}
	}
	toLine := g.toLine(g.parts[part[0]], nearby.NewIndex(own))
	toSwitch := g.toSwitch(part)
	// A line ends a little off its switch, so only a switch that is much nearer than any line has none that could reach.
	if toLine.link != nil && toLine.hit.Chord <= 2*toSwitch.hit.Chord+measure.ChordOf(usualReach) {
		return document.Say(" The narrowest gap is %s, from %s to the line at %s; a larger snap_distance would close it, as in %s.",
			inMetres(toLine.hit.Chord), g.nameAt(toLine.hit), toLine.link.At, snapSetTo(g.closing(toLine)))
	}
	if toSwitch.hit.Owner == nearby.Nobody {
		return document.Phrase{}
	}
	return document.Say(" The narrowest gap is %s, from %s to %s; %s cannot close it, since no line there has an end without a name.",
		inMetres(toSwitch.hit.Chord), document.Quote(g.records.Switches[toSwitch.other].Name), g.nameAt(toSwitch.hit), field.SnapDistance.Named())
}

// toLine tries the part's lines against all other switches, and all other lines against its own switches.
func (g *Gaps) toLine(part int32, own *nearby.Index) gap {
	best := gap{hit: nearby.Hit{Chord: wholeGlobe}}
	for i := range g.steps {
		s := &g.steps[i]
		index := own
		if g.parts[s.link.From] == part {
			index = g.all
		}
		hit := index.Nearest(&s.arc, best.hit.Chord, g.parts[s.link.From])
		if hit.Chord < best.hit.Chord {
			best = gap{hit: hit, link: s.link}
		}
	}
	return best
}

func (g *Gaps) toSwitch(part []int32) gap {
	best := gap{hit: nearby.Hit{Place: nearby.Place{Owner: nearby.Nobody}, Chord: wholeGlobe}}
	for _, v := range part {
		if g.vectors[v] == (measure.Vector{}) {
			continue
		}
		at := nearby.At(g.vectors[v])
		hit := g.all.Nearest(&at, best.hit.Chord, g.parts[v])
		if hit.Chord < best.hit.Chord {
			best = gap{hit: hit, other: v}
		}
	}
	return best
}

func (g *Gaps) nameAt(hit nearby.Hit) string {
	v := 0
	for g.vectors[v] != hit.Vector || g.parts[v] != hit.Owner {
		v++
	}
	return document.Quote(g.records.Switches[v].Name)
}

// closing is the metres of snap_distance that close a gap to a line. A junction that would then
// snap back to a switch of its own part is gone, so that switch has to reach the line instead.
func (g *Gaps) closing(to gap) float64 {
	metres := roundedUp(to.hit.Chord)
	nearest, chord := -1, measure.ChordOf(metres)
	for v, vector := range g.vectors {
		apart := vector.Minus(to.hit.Vector).Length()
		if g.parts[v] == to.hit.Owner && !g.records.Switches[v].Junction && apart <= chord {
			nearest, chord = v, apart
		}
	}
	if nearest < 0 {
		return metres
	}
	chord = wholeGlobe
	for _, arc := range arcsOf(to.link.Course.Path) {
		chord = min(chord, arc.Chord(g.vectors[nearest]))
	}
	return roundedUp(chord)
}

// roundedUp is a chord in metres, to the next tenth.
func roundedUp(chord float64) float64 {
	return math.Ceil((measure.MetresOver(chord)-leeway/2)*10) / 10
}

func snapSetTo(metres float64) document.Phrase {
	return document.Phrase{
		Text:    fmt.Sprintf(`%s = "%.1f m"`, field.SnapDistance, metres),
		AsFlags: fmt.Sprintf("--%s %.1fm", field.SnapDistance.Flag(), metres),
	}
}
