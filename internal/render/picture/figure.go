package picture

import (
	"cmp"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/render"
	"terraform-provider-coreplan/internal/topology"
)

// figure is what the three diagrams draw: a tree of labelled boxes, and the links beside it.
type figure struct {
	headline, totals string
	boxes            []box // each after its parent, and before its parent's next child
	chords           []chord
	legend           []string
}

type boxKind uint8

const (
	switchBox boxKind = iota
	coreBox
	groupBox // several switches that are cabled alike
)

type box struct {
	service
	kind   boxKind
	label  string
	note   string // smaller text beside the label
	fill   string
	isOld  bool   // an existing core
	parent int    // a box, or none
	link   string // the distance to the parent
	skips  bool   // the link passes switches that are folded away
}

// chord is a link that is not in the tree: one that closes a loop, or that was cut.
type chord struct {
	from, to int // boxes
	label    string
	cut      bool
}

// builder turns the switches that are kept into boxes, and the rest into groups.
type builder struct {
	figure
	*hierarchy
	kept  []bool
	boxOf []int // by switch
}

// member is a switch and its distance from the kept switch above it.
type member struct {
	index    int
	distance decimal.Decimal
	direct   bool
}

func newFigure(s *scene) *figure {
	h := newHierarchy(s)
	b := builder{
		figure:    figure{headline: render.Headline(s.plan), totals: render.Totals(s.plan)},
		hierarchy: h,
		kept:      h.keep(),
		boxOf:     make([]int, len(s.service)),
	}
	for _, gateway := range h.gateways {
		b.addSubtree(member{index: gateway, direct: true}, none)
	}
	b.addChords(s.plan.Network.Loops(), false)
	b.addChords(s.plan.Network.DroppedLinks, true)

	var pairs [][2]int
	for _, at := range b.boxes {
		if at.parent != none {
			pairs = append(pairs, [2]int{at.core, b.boxes[at.parent].core})
		}
	}
	s.colourCores(pairs)
	for i := range b.boxes {
		b.boxes[i].fill = s.fillOf(b.boxes[i].core)
	}
	b.explain()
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
				folded = append(folded, m)
				pending = append(pending, m)
			}
		}
	}
	slices.SortStableFunc(folded, func(m, n member) int { return b.service[m.index].compare(b.service[n.index]) })
	for start, end := 0, 0; start < len(folded); start = end {
		for end < len(folded) && b.service[folded[end].index] == b.service[folded[start].index] {
			end++
		}
		b.add(folded[start:end], self)
	}
	for _, m := range kept {
		b.addSubtree(m, self)
	}
}

func (s service) compare(other service) int {
	order := cmp.Or(cmp.Compare(s.core, other.core), cmp.Compare(s.backup, other.backup))
	switch {
	case order != 0 || s.isNew == other.isNew:
		return order
	case s.isNew:
		return 1
	}
	return -1
}

// add makes one box of members that are cabled alike, and returns its index.
func (b *builder) add(members []member, parent int) int {
	first := members[0]
	added := box{
		service: b.service[first.index],
		label:   shorten(b.plan.Network.Switches[first.index].Name),
		parent:  parent,
		link:    first.distance.String(),
		skips:   !first.direct,
	}
	if len(members) > 1 {
		added.kind = groupBox
		added.label = document.Plural(len(members), "switch")
		added.link = distanceRange(members)
		added.skips = slices.ContainsFunc(members, func(m member) bool { return !m.direct })
	}
	if core := b.coreAt(first.index); core != nil {
		added.kind = coreBox
		added.note = b.coreNote(core)
		added.isOld = !core.IsNew
	} else {
		added.note = b.switchNote(&added)
	}
	for _, m := range members {
		b.boxOf[m.index] = len(b.boxes)
	}
	b.boxes = append(b.boxes, added)
	return len(b.boxes) - 1
}

func (b *builder) switchNote(at *box) string {
	var notes []string
	switch {
	case at.core == none:
		return "passive"
	case at.parent == none || b.boxes[at.parent].core != at.core: // so that no reader depends on colour
		notes = append(notes, "to "+shorten(b.plan.Cores[at.core].Name))
	}
	if at.backup != none {
		notes = append(notes, "backup "+shorten(b.plan.Cores[at.backup].Name))
	}
	if at.isNew {
		notes = append(notes, "new cable")
	}
	return strings.Join(notes, ", ")
}

// addChords draws at most one chord of a kind between two boxes, and counts the links that it stands for.
func (b *builder) addChords(links []topology.Link, cut bool) {
	type tally struct{ chord, links int }
	drawn := map[[2]int]tally{}
	for _, k := range links {
		from := min(b.boxOf[k.From], b.boxOf[k.To])
		to := max(b.boxOf[k.From], b.boxOf[k.To])
		if from == to {
			continue
		}
		t, ok := drawn[[2]int{from, to}]
		t.links++
		if ok {
			b.chords[t.chord].label = document.Plural(t.links, "link")
		} else {
			t.chord = len(b.chords)
			b.chords = append(b.chords, chord{from, to, k.Distance.String(), cut})
		}
		drawn[[2]int{from, to}] = t
	}
}

func distanceRange(members []member) string {
	byDistance := func(m, n member) int { return m.distance.Compare(n.distance) }
	least := slices.MinFunc(members, byDistance).distance
	most := slices.MaxFunc(members, byDistance).distance
	if least == most {
		return least.String()
	}
	return least.String() + "–" + most.String()
}

// explain writes the legend for what the figure has in it.
func (b *builder) explain() {
	b.legend = legendOf("Hexagons are cores. Switches have their core's colour. Links show distances.", []hint{
		{b.hasOldCores, oldCoresHint},
		{slices.ContainsFunc(b.boxes, func(at box) bool { return at.isNew }), newCablesHint},
		{slices.ContainsFunc(b.boxes, func(at box) bool { return at.skips }), "Dashed links pass folded switches."},
		{slices.ContainsFunc(b.chords, func(c chord) bool { return !c.cut }), "Links on the right close loops."},
		{slices.ContainsFunc(b.chords, func(c chord) bool { return c.cut }), cutHint},
	})
}

// isBold is true of what is to be bought: a new core, or beside a built plan, a new cable.
func (at *box) isBold() bool { return at.isNew || at.kind == coreBox && !at.isOld }

func (c chord) text() string {
	if c.cut {
		return "cut: " + c.label
	}
	return c.label
}
