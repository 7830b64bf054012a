package diagram

import (
	"cmp"
	"fmt"
	"image"
	"maps"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/render/scene"
)

// In the SVG, each gateway has a bus to the right of all else. A spur runs to it from the gateway,
// and one for each trunk from its core. Each spur has a slot of its own under the row of its box.

// trunk joins two boxes.
type trunk struct {
	core, gateway int
	label         string
}

// addTrunks also marks the gateways.
func (b *builder) addTrunks() {
	n := b.Plan.Network
	if n.GatewayUplinks == 0 {
		return
	}
	for _, gateway := range n.Gateways {
		at := &b.boxes[b.boxOf[gateway]]
		at.note = strings.TrimSuffix("gateway, "+at.note, ", ")
	}
	for _, t := range b.Plan.Trunks {
		core := b.Plan.Cores[t.Core].Switch
		b.trunks = append(b.trunks, trunk{b.boxOf[core], b.boxOf[t.Gateway], "trunk: " + t.Distance.String()})
	}
}

// Sizes in pixels.
const (
	slotHeight = 15
	busWidth   = 14
)

// spur runs from a box to the bus of a gateway.
type spur struct {
	box, gateway int
	label        string
	start        image.Point // where it turns from the box into its slot
}

// spursOf lists those of the boxes further right first, so that none crosses another in its row.
func spursOf(f *figure) (spurs []spur) {
	hasBus := map[int]bool{}
	for _, t := range f.trunks {
		spurs = append(spurs, spur{box: t.core, gateway: t.gateway, label: t.label})
		if !hasBus[t.gateway] {
			hasBus[t.gateway] = true
			spurs = append(spurs, spur{box: t.gateway, gateway: t.gateway})
		}
	}
	slices.SortStableFunc(spurs, func(a, b spur) int { return b.box - a.box })
	return spurs
}

// placeSpurs takes where all else ends on the right, and returns where the buses do.
func (l *layout) placeSpurs(right int) int {
	slots := map[int]int{} // that are taken, by the y of a row
	drops := map[int]int{} // by box
	l.buses = map[int]int{}
	labels := 0
	for i := range l.spurs {
		s := &l.spurs[i]
		at := l.spots[s.box]
		slots[at.y]++
		drops[s.box]++
		s.start = image.Pt(at.x+at.width-boxHeight/2-drops[s.box]*laneWidth, at.y+rowHeight/2+slots[at.y]*slotHeight-3)
		labels = max(labels, scene.Pixels(s.label, scene.NoteFont)+linkPadding)
		l.buses[s.gateway] = 0
	}
	l.trunkLabels = right + linkPadding
	right += labels
	for _, gateway := range slices.Sorted(maps.Keys(l.buses)) {
		right += busWidth
		l.buses[gateway] = right
	}
	return right
}

// svgTrunks draws the spurs to one bus as one double line, so that they join it and cross the others.
func svgTrunks(out *strings.Builder, l *layout) {
	paths := map[int][]byte{}
	for _, s := range l.spurs {
		paths[s.gateway] = fmt.Appendf(paths[s.gateway], "M%d %dV%dH%d", s.start.X, l.spots[s.box].y, s.start.Y, l.buses[s.gateway])
		if s.label != "" {
			fmt.Fprintf(out, `<text class="faint" x="%d" y="%d" font-size="%d">%s</text>`+"\n", l.trunkLabels, s.start.Y-3, scene.NoteFont, s.label)
		}
	}
	tops, bottoms := map[int]int{}, map[int]int{}
	for _, s := range l.spurs {
		tops[s.gateway] = min(cmp.Or(tops[s.gateway], s.start.Y), s.start.Y)
		bottoms[s.gateway] = max(bottoms[s.gateway], s.start.Y)
	}
	for _, gateway := range slices.Sorted(maps.Keys(paths)) {
		path := fmt.Sprintf("%sM%d %dV%d", paths[gateway], l.buses[gateway], tops[gateway], bottoms[gateway])
		fmt.Fprintf(out, `<g stroke-linecap="square"><path class="trunk" stroke-width="3.2" d="%s"/><path class="hollow" stroke-width="1.2" d="%[1]s"/></g>`+"\n", path)
	}
}
