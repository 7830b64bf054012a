package render

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/rivo/uniseg"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement"
)

var drawers = map[string]func(*figure) string{"svg": drawSVG, "mermaid": drawMermaid, "dot": drawDOT}

// DiagramFormats lists the formats of [Diagram].
func DiagramFormats() []string { return slices.Sorted(maps.Keys(drawers)) }

// Diagram draws a plan. It is empty if format is not one of [DiagramFormats].
func Diagram(plan *placement.Plan, format string) string {
	if draw := drawers[format]; draw != nil {
		return draw(newFigure(plan))
	}
	return ""
}

// figure is what all three formats draw: a tree of labelled boxes.
type figure struct {
	headline, totals string
	boxes            []box // each after its parent, and before its parent's next child
}

type boxKind uint8

const (
	switchBox boxKind = iota
	coreBox
	groupBox // several switches with one core
)

type box struct {
	kind   boxKind
	label  string
	note   string // smaller text beside the label
	core   int    // an index in the plan's cores, or none
	fill   string
	parent int    // a box, or none
	link   string // the distance to the parent
	skips  bool   // the link passes switches that are folded away
}

const none = -1

// builder turns the switches that are kept into boxes, and the rest into groups.
type builder struct {
	figure
	*hierarchy
	kept []bool
}

// member is a switch and its distance from the kept switch above it.
type member struct {
	index    int
	distance decimal.Decimal
	direct   bool
}

func newFigure(plan *placement.Plan) *figure {
	h := newHierarchy(plan)
	b := builder{figure: figure{headline: headline(plan), totals: totals(plan)}, hierarchy: h, kept: h.keep()}
	for _, gateway := range h.gateways {
		b.addSubtree(member{index: gateway, direct: true}, none)
	}
	b.paint(len(plan.Cores))
	return &b.figure
}

func (b *builder) addSubtree(top member, parent int) {
	self := b.add([]member{top}, parent)
	var kept, folded []member
	for pending := []member{{index: top.index}}; len(pending) > 0; pending = pending[1:] {
		above := pending[0]
		for _, child := range b.children[above.index] {
			_, distance := b.plan.Network.Parent(child)
			m := member{child, above.distance.Add(distance), above.index == top.index}
			if b.kept[child] {
				kept = append(kept, m)
			} else {
				folded, pending = append(folded, m), append(pending, m)
			}
		}
	}
	slices.SortStableFunc(folded, func(m, n member) int { return cmp.Compare(b.coreOf[m.index], b.coreOf[n.index]) })
	for start, end := 0, 0; start < len(folded); start = end {
		for end < len(folded) && b.coreOf[folded[end].index] == b.coreOf[folded[start].index] {
			end++
		}
		b.add(folded[start:end], self)
	}
	for _, m := range kept {
		b.addSubtree(m, self)
	}
}

// add makes one box of members that have the same core, and returns its index.
func (b *builder) add(members []member, parent int) int {
	first := members[0]
	s := &b.plan.Network.Switches[first.index]
	added := box{label: shorten(s.Name), core: b.coreOf[first.index], parent: parent, link: first.distance.String(), skips: !first.direct}
	if len(members) > 1 {
		added.kind, added.label, added.link = groupBox, document.Plural(len(members), "switch"), distanceRange(members)
		added.skips = slices.ContainsFunc(members, func(m member) bool { return !m.direct })
	}
	switch {
	case added.core == none:
		added.note = "passive"
	case b.isCore(first.index):
		added.kind, added.note = coreBox, b.coreNote(&b.plan.Cores[added.core])
	case parent == none || b.boxes[parent].core != added.core: // so that no reader depends on colour
		added.note = "to " + shorten(b.plan.Cores[added.core].Name)
	}
	b.boxes = append(b.boxes, added)
	return len(b.boxes) - 1
}

func (b *builder) coreNote(core *placement.Core) string {
	if used := portsUsed(b.plan, core); used != "" {
		return used + " ports"
	}
	return "serves " + document.Count(len(core.Members))
}

func distanceRange(members []member) string {
	byDistance := func(m, n member) int { return m.distance.Compare(n.distance) }
	least, most := slices.MinFunc(members, byDistance).distance, slices.MaxFunc(members, byDistance).distance
	if least == most {
		return least.String()
	}
	return least.String() + "–" + most.String()
}

// shorten makes a name printable, and cuts the middle out of a very long one.
func shorten(name string) string {
	const ends = 24
	var letters []string
	for g := uniseg.NewGraphemes(document.Printable(name)); g.Next(); {
		letters = append(letters, g.Str())
	}
	if len(letters) > 2*ends+1 {
		letters = slices.Replace(letters, ends, len(letters)-ends, "…")
	}
	return strings.Join(letters, "")
}

// palette is Paul Tol's "light" scheme, made for black text and for colour-blind readers.
var palette = [...]string{"#77AADD", "#EE8866", "#EEDD88", "#44BB99", "#FFAABB", "#99DDFF", "#BBCC33", "#AAAA00"}

const passiveFill = "#EEEEEE"

// paint takes the colours in turn, but passes over those of a core's neighbours.
func (f *figure) paint(cores int) {
	neighbours := make([][]int, cores)
	for _, b := range f.boxes {
		if b.parent != none && b.core != none {
			if other := f.boxes[b.parent].core; other != none && other != b.core {
				neighbours[b.core], neighbours[other] = append(neighbours[b.core], other), append(neighbours[other], b.core)
			}
		}
	}
	fills, turn := make([]string, cores), 0
	for i := range f.boxes {
		b := &f.boxes[i]
		if b.core == none {
			b.fill = passiveFill
			continue
		}
		for tries := 1; fills[b.core] == ""; tries++ {
			fill := palette[turn%len(palette)]
			if turn++; tries == len(palette) || !slices.ContainsFunc(neighbours[b.core], func(core int) bool { return fills[core] == fill }) {
				fills[b.core] = fill
			}
		}
		b.fill = fills[b.core]
	}
}

// legend explains what the figure has in it.
func (f *figure) legend() string {
	legend := "Hexagons are cores. Switches have their core's colour. Links show distances."
	if slices.ContainsFunc(f.boxes, func(b box) bool { return b.skips }) {
		legend += " Dashed links pass folded switches."
	}
	return legend
}
