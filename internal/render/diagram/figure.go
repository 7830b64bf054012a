// Package diagram draws a plan as a tree from its gateways, with the links that close loops and the trunks beside it.
package diagram

import (
	"cmp"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/render"
	"terraform-provider-coreplan/internal/render/scene"
	"terraform-provider-coreplan/internal/topology"
)

// none is no box.
const none = -1

// figure is what the three diagrams draw: a tree of labelled boxes, and the links beside it.
type figure struct {
	plan   *named.Plan
	boxes  []box // each after its parent, and before its parent's next child
	chords []chord
	trunks []trunk
	key    scene.Key
	fills  []string // by core
}

type boxKind uint8

const (
	switchBox boxKind = iota
	coreBox
	groupBox // several switches that are cabled alike
)

type box struct {
	scene.Service
	kind   boxKind
	label  string
	note   string // smaller text beside the label
	fill   string
	isOld  bool   // an existing core
	parent int    // a box, or none
	link   string // the distance to the parent
	skips  bool   // the link passes switches that are folded away
}

// builder turns the switches that are kept into boxes, and the rest into groups.
type builder struct {
	figure
	*hierarchy
	kept  []bool
	boxOf []int           // by switch
	links []topology.Link // as they are shown
}

// member is a switch and its distance from the kept switch above it.
type member struct {
	index    int
	distance decimal.Decimal
	direct   bool
}

func newFigure(plan *named.Plan) *figure {
	s := scene.New(plan)
	h := newHierarchy(s)
	b := builder{
		figure:    figure{plan: s.Plan},
		hierarchy: h,
		kept:      h.keep(),
		links:     plan.ShownLinks(),
		boxOf:     make([]int, len(s.Service)),
	}
	for _, gateway := range h.gateways {
		b.addSubtree(member{index: gateway, direct: true}, none)
	}
	b.addChords(b.links[len(plan.Network.LinksOf(topology.Uplink)):len(plan.Network.LinksUpTo(topology.Loop))], false)
	b.addChords(plan.Network.LinksOf(topology.Dropped), true)
	b.addTrunks()

	var pairs [][2]int
	for _, at := range b.boxes {
		if at.parent != none {
			pairs = append(pairs, [2]int{at.Core, b.boxes[at.parent].Core})
		}
	}
	s.ColourCores(pairs)
	for i := range b.boxes {
		b.boxes[i].fill = s.FillOf(b.boxes[i].Core)
	}
	b.fills = s.Fills
	b.explain()
	return &b.figure
}

func (b *builder) addSubtree(top member, parent int) {
	self := b.add([]member{top}, parent)
	var kept, folded []member
	for pending := []member{{index: top.index}}; len(pending) > 0; pending = pending[1:] {
		above := pending[0]
		for _, child := range b.children[above.index] {
			distance := b.links[b.Plan.Network.Uplinks[child]].Distance
			m := member{child, above.distance.Add(distance), above.index == top.index}
			if b.kept[child] {
				kept = append(kept, m)
			} else {
				folded = append(folded, m)
				pending = append(pending, m)
			}
		}
	}
	slices.SortStableFunc(folded, func(m, n member) int { return compareServices(b.Service[m.index], b.Service[n.index]) })
	for start, end := 0, 0; start < len(folded); start = end {
		for end < len(folded) && b.Service[folded[end].index] == b.Service[folded[start].index] {
			end++
		}
		b.add(folded[start:end], self)
	}
	for _, m := range kept {
		b.addSubtree(m, self)
	}
}

func compareServices(s, other scene.Service) int {
	order := cmp.Or(cmp.Compare(s.Core, other.Core), cmp.Compare(s.Backup, other.Backup))
	switch {
	case order != 0 || s.IsNew == other.IsNew:
		return order
	case s.IsNew:
		return 1
	}
	return -1
}

// add makes one box of members that are cabled alike, and returns its index.
func (b *builder) add(members []member, parent int) int {
	first := members[0]
	added := box{
		Service: b.Service[first.index],
		label:   scene.Shorten(b.Plan.Network.Switches[first.index].Name),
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
	if above, _ := b.Plan.Network.Parent(first.index); above != topology.None && len(members) == 1 && first.direct {
		added.link += b.LinkNote(topology.PairOf(int32(first.index), int32(above)))
	}
	if core := b.CoreAt(first.index); core != nil {
		added.kind = coreBox
		added.note = b.CoreNote(core)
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
	case at.Core == scene.None:
		return "passive"
	case at.parent == none || b.boxes[at.parent].Core != at.Core: // so that no reader depends on colour
		notes = append(notes, "to "+scene.Shorten(b.Plan.Cores[at.Core].Name))
	}
	if at.Backup != scene.None {
		notes = append(notes, "backup "+scene.Shorten(b.Plan.Cores[at.Backup].Name))
	}
	if at.IsNew {
		notes = append(notes, "new cable")
	}
	return strings.Join(notes, ", ")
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

// explain writes the key for what the figure has in it.
func (b *builder) explain() {
	say := func(applies bool, sentence string) { b.key.AddIf(applies, "", sentence) }
	distances := "Links show distances."
	if unit := b.Plan.Network.Unit; unit != 0 {
		distances = "Links show distances in " + unit.String() + "."
	}
	say(true, "Hexagons are cores. Switches have their core's colour. "+distances)
	say(b.HasOldCores, "New cores have a thick edge.")
	say(slices.ContainsFunc(b.boxes, func(at box) bool { return at.IsNew }), "Switches with a new cable have a thick edge.")
	say(slices.ContainsFunc(b.boxes, func(at box) bool { return at.skips }), "Dashed links pass folded switches.")
	say(slices.ContainsFunc(b.chords, func(c chord) bool { return !c.cut }), "Links on the right close loops.")
	say(slices.ContainsFunc(b.chords, func(c chord) bool { return c.cut }), "Dotted links were cut.")
	say(b.trunks != nil, "Double lines are trunks, from a core to a gateway.")
}

// title is what the plan costs, in sentences without their full stops.
func (f *figure) title() []string {
	title := []string{render.Headline(f.plan), render.Totals(f.plan)}
	if f.plan.Network.CostTolerance != nil {
		title = append(title, render.Proof(f.plan))
	}
	return title
}

// isBold is true of what is to be bought: a new core, or beside a built plan, a new cable.
func (at *box) isBold() bool { return at.IsNew || at.kind == coreBox && !at.isOld }
