package atlas

import (
	"fmt"
	"strings"
)

// pen is the sizes of what is drawn, in pixels.
type pen struct {
	line, lane  float64 // the width of a cable, and of the room that it takes
	bend        float64 // with half its link's width, how far from a switch a lane ends, to turn into the next
	dot, core   int     // radii
	arrows      bool
	letters     bool
	coversLines bool // any switch's name may lie on a link
}

var (
	broad = pen{line: 2.2, lane: 5, bend: 4, dot: 5, core: 11, arrows: true, letters: true, coversLines: true}
	fine  = pen{line: 1.5, lane: 3, bend: 2, dot: 4, core: 9, letters: true}
	hair  = pen{line: 0.8, lane: 1.3, bend: 0, dot: 2, core: 5}
)

func penFor(switches int, spacing float64) pen {
	switch {
	case switches > 20_000:
		return hair
	case switches <= 50 || spacing >= 45:
		return broad
	case switches <= 250 || spacing >= 18:
		return fine
	}
	return hair
}

// sheet is a map that is being drawn, from the bottom layer up.
type sheet struct {
	*chart
	ground
	pen
	out   strings.Builder
	board *board

	isEnlarged bool
	markers    []marker // by switch
	untold     int      // the switches without their names, and those without their letters; passive points aside
	unnamed    int      // passive points too
}

// write adds a line.
func (s *sheet) write(format string, args ...any) { fmt.Fprintf(&s.out, format+"\n", args...) }
