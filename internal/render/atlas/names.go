package atlas

import (
	"html"
	"image"

	"terraform-provider-coreplan/internal/render/scene"
)

// try is some places for a name: at these gaps from its marker, and clear of these layers.
type try struct {
	gaps  []int
	clear layer
}

var (
	near = []int{2, 4, 7}
	far  = []int{14, 22, 32, 48}

	// tries keeps a name clear of the links if it can, and rather draws a line to it.
	tries = []try{
		{near, labels | dots | lines},
		{far[:3], labels | dots | lines},
		{near, labels | dots},
		{far, labels | dots},
		{near, labels},
		{far, labels},
	}
)

// mostBoldNames is as many cores' names as may lie on a fine map without hiding it.
const mostBoldNames = 200

// triesFor lets only names that matter hide a link, where they are few, and only a core or a gateway hide a switch.
func (s *sheet) triesFor(v int32, r rank) []try {
	areFewCores := s.letters || len(s.Plan.Cores) <= mostBoldNames
	switch {
	case r == coreRank && areFewCores, s.Plan.Network.IsGateway(v):
		return tries
	case !s.letters && r > newRank: // among so many, nobody could tell whose name it is
		return nil
	case !s.letters, r == passiveRank && !s.coversLines:
		return tries[:1]
	case r <= newRank, r == plainRank && s.coversLines:
		return tries[:4]
	}
	return tries[:2]
}

// drawNames names the switches that there is room for, by rank. It names a passive
// point only if all others have their names, and on the finest map that holds for each rank.
func (s *sheet) drawNames() {
	missed := passiveRank // the first rank of which some switch has no name
	for _, v := range s.ranked {
		r := s.rankOf(v)
		waits := r > max(missed, gatewayRank) && (r == passiveRank || !s.letters)
		isNamed := false
		if !waits {
			isNamed = s.drawName(v, r)
		}
		if isNamed {
			continue
		}
		missed = min(missed, r)
		s.unnamed++
		if r != passiveRank {
			s.untold++
		}
	}
}

func (s *sheet) drawName(v int32, r rank) bool {
	name := s.nameOf(v)
	font := scene.NoteFont
	if r <= gatewayRank && s.letters {
		font = scene.LabelFont
	}
	size := image.Pt(scene.Pixels(name, font)+2, font+2)
	marker := s.markers[v].area()
	for _, try := range s.triesFor(v, r) {
		if place, ok := s.board.findPlace(marker, size, try.gaps, try.clear); ok {
			s.board.take(place.Inset(-grain), labels)
			s.drawLeader(marker, place)
			s.drawLabel(name, font, styleOf(r), place)
			return true
		}
	}
	return false
}

// drawLeader draws a line to a name that stands off.
func (s *sheet) drawLeader(marker, place image.Rectangle) {
	if place.Overlaps(marker.Inset(-far[0] + 1)) {
		return
	}
	end := nearestIn(place, marker.Min.Add(marker.Max).Div(2))
	start := nearestIn(marker, end)
	s.write(`<path class="thin" d="M%d %dL%d %d"/>`, start.X, start.Y, end.X, end.Y)
	s.board.takeCourse(course{{vecOf(start), vecOf(end)}}, 0)
}

func nearestIn(r image.Rectangle, to image.Point) image.Point {
	return image.Pt(min(max(to.X, r.Min.X), r.Max.X), min(max(to.Y, r.Min.Y), r.Max.Y))
}

func styleOf(r rank) string {
	switch {
	case r <= gatewayRank:
		return `class="ink" font-weight="bold"`
	case r == passiveRank:
		return `class="faint" font-style="italic"`
	}
	return `class="ink"`
}

func (s *sheet) drawLabel(name string, font int, style string, place image.Rectangle) {
	s.write(`<rect class="halo" x="%d" y="%d" width="%d" height="%d" rx="2"/><text %s x="%d" y="%d" font-size="%d">%s</text>`,
		place.Min.X, place.Min.Y, place.Dx(), place.Dy(), style, place.Min.X+1, place.Max.Y-3, font, html.EscapeString(name))
}
