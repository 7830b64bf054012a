package scene

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
)

// palette is Paul Tol's "light" scheme, made for black text and for colour-blind readers.
// A violet stands in for its olive, which thin lines cannot tell from its pear.
var palette = [...]string{"#77AADD", "#EE8866", "#EEDD88", "#44BB99", "#FFAABB", "#99DDFF", "#BBCC33", "#C5A3E0"}

const passiveFill = "#EEEEEE"

// colour is one of the palette, or past its end, a light colour of its own.
func colour(i int) string {
	if i < len(palette) {
		return palette[i]
	}
	spread := uint32(i) * 0x4f1bb // odd, so the low 21 bits differ for each i
	return fmt.Sprintf("#%02X%02X%02X", 0x80|spread>>14&0x7f, 0x80|spread>>7&0x7f, 0x80|spread&0x7f)
}

// Darker is a fill's colour for lines, which would be lost on white in the fill's own.
func Darker(fill string) string {
	rgb, _ := strconv.ParseUint(fill[1:], 16, 32) // fills come from [Scene.FillOf]
	channels := [...]uint64{rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff}
	white := slices.Min(channels[:]) / 2 // taking this out keeps the hue strong
	for i, channel := range channels {
		channels[i] = (channel - white) * 200 / (255 - white)
	}
	return fmt.Sprintf("#%02X%02X%02X", channels[0], channels[1], channels[2])
}

// paint gives neighbouring cores different colours. It takes the palette in turn, and starts
// with the cores that have the most neighbours, so that it seldom has to go past its end.
func paint(cores int, pairs [][2]int) []string {
	neighbours := make([][]int, cores)
	order := make([]int, cores)
	for _, p := range pairs {
		if p[0] != p[1] && p[0] != None && p[1] != None {
			neighbours[p[0]] = append(neighbours[p[0]], p[1])
			neighbours[p[1]] = append(neighbours[p[1]], p[0])
		}
	}
	for core := range order {
		slices.Sort(neighbours[core])
		order[core] = core
		neighbours[core] = slices.Compact(neighbours[core])
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(len(neighbours[b]), len(neighbours[a])) })

	fills := make([]string, cores)
	taken := map[string]bool{}
	for turn, core := range order {
		clear(taken)
		for _, other := range neighbours[core] {
			taken[fills[other]] = true
		}
		for try := 0; fills[core] == "" || taken[fills[core]]; try++ {
			if try < len(palette) {
				fills[core] = colour((turn + try) % len(palette))
			} else {
				fills[core] = colour(try)
			}
		}
	}
	return fills
}
