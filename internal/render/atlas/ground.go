package atlas

import (
	"cmp"
	"image"
	"math"
	"slices"

	"terraform-provider-coreplan/internal/render/scene"
)

// The most that the network itself takes of a map that is not enlarged, in pixels.
const (
	mapWidth  = 960
	mapHeight = 1000
	mapBorder = 64 // around that, for names
)

// ground is where the switches and the links lie on a map.
type ground struct {
	projection
	size     image.Point // with the header and the border
	spots    []vec       // by switch
	courses  []course    // by link, from its lower switch
	isFanned bool        // some switches that are at one place are drawn side by side
}

func newGround(c *chart, zoom int) ground {
	n := c.Plan.Network
	all := slices.Clone(c.positions)
	for _, k := range c.links {
		all = append(all, slices.Concat(k.Source.Path...)...)
	}
	room := min(1, 0.5+math.Sqrt(float64(len(n.Switches)))/12) // a small network needs less
	g := ground{projection: project(all, vec{mapWidth, mapHeight}.times(room*float64(zoom)))}
	for _, position := range c.positions {
		g.spots = append(g.spots, g.at(position))
	}
	g.fanOut(c)

	bounds := image.Rectangle{Max: image.Pt(1, 1)}
	for _, position := range all {
		bounds = bounds.Union(square(g.at(position), 1))
	}
	for _, spot := range g.spots {
		bounds = bounds.Union(square(spot, 1))
	}
	g.size = bounds.Size().Add(image.Pt(2*mapBorder, scene.HeaderHeight+mapBorder))
	shift := vecOf(image.Pt(mapBorder, scene.HeaderHeight+mapBorder/2).Sub(bounds.Min))
	for v := range g.spots {
		g.spots[v] = g.spots[v].plus(shift)
	}
	for _, k := range c.links {
		lines := []line{{g.spots[k.From]}}
		for i, part := range k.Source.Path {
			if i > 0 {
				lines = append(lines, nil)
			}
			for _, position := range part {
				lines[i] = append(lines[i], g.at(position).plus(shift))
			}
		}
		lines[len(lines)-1] = append(lines[len(lines)-1], g.spots[k.To])
		var whole course
		for _, l := range lines {
			whole = append(whole, wrapped(l, g.round())...)
		}
		g.courses = append(g.courses, whole)
	}
	return g
}

// onePlace is the pixels within which one dot hides another.
const onePlace = 5

// fanOut sets the switches that are at one place round the one with the most links, as the seeds of a sunflower.
func (g *ground) fanOut(c *chart) {
	const widestGap = 38
	degrees := make([]int, len(g.spots))
	var lengths []float64
	for _, k := range c.links {
		degrees[k.From]++
		degrees[k.To]++
		if length := g.spots[k.From].minus(g.spots[k.To]).length(); length >= onePlace {
			lengths = append(lengths, length)
		}
	}
	radius := cmp.Or(median(lengths), mapHeight) / 2.5
	for _, crowd := range g.crowds(c) {
		slices.SortStableFunc(crowd, func(u, v int) int { return cmp.Compare(degrees[v], degrees[u]) })
		gap := min(widestGap, radius/math.Sqrt(float64(len(crowd)-1)))
		direction := vec{0, -1}
		for i, v := range crowd[1:] {
			direction = direction.goldenTurn()
			step := direction.times(gap * math.Sqrt(float64(i+1)))
			g.spots[v] = g.spots[crowd[0]].plus(vecOf(step.pixel()))
		}
		g.isFanned = true
	}
}

// crowds lists the switches that would hide each other. A passive point may be hidden, unless it is a core.
func (g *ground) crowds(c *chart) (crowds [][]int) {
	crowdAt := map[image.Point]int{} // from 1
	for v, spot := range g.spots {
		if c.Service[v].Core == scene.None {
			continue
		}
		if crowd := crowdAt[spot.pixel()]; crowd > 0 {
			crowds[crowd-1] = append(crowds[crowd-1], v)
			continue
		}
		crowds = append(crowds, []int{v})
		for pixel := range pointsOf(square(spot, onePlace-2)) {
			crowdAt[pixel] = cmp.Or(crowdAt[pixel], len(crowds))
		}
	}
	return slices.DeleteFunc(crowds, func(crowd []int) bool { return len(crowd) == 1 })
}

// spacing is the usual length of a link.
func (g *ground) spacing() float64 {
	lengths := make([]float64, len(g.courses))
	for i, c := range g.courses {
		lengths[i] = c.length()
	}
	return median(lengths)
}

// median sorts its numbers, and is 0 if there are none.
func median(numbers []float64) float64 {
	if len(numbers) == 0 {
		return 0
	}
	slices.Sort(numbers)
	return numbers[len(numbers)/2]
}
