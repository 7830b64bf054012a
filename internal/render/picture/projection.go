package picture

import (
	"image"
	"math"
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
)

// The map is equirectangular, and true at its middle latitude: there a kilometre is as long
// across as up, so a ring is round. Positions are whole pixels, so its bytes are the same on every machine.

// The most that the network itself takes, in pixels.
const (
	mapWidth  = 1100
	mapHeight = 900
	mapBorder = 70 // around that, for labels
)

type projection struct {
	points         []image.Point
	size           image.Point
	metresPerPixel float64
	middle         float64 // latitude
	wraps          int     // the pixels in which the map would go round the Earth
}

func project(positions []measure.Position) projection {
	west, span := westernEdge(positions)
	south, north := 90.0, -90.0
	for _, p := range positions {
		south = min(south, p.Latitude)
		north = max(north, p.Latitude)
	}
	middle := (south + north) / 2
	squeeze := max(measure.Cos(middle), 0.01)
	room := min(1, 0.45+float64(math.Sqrt(float64(len(positions)))/24)) // a small network needs less
	perDegree := room / max(span*squeeze/mapWidth, (north-south)/mapHeight, 1e-6)

	p := projection{
		metresPerPixel: measure.EarthRadius * math.Pi / 180 / perDegree,
		middle:         middle,
		wraps:          int(360 * squeeze * perDegree),
	}
	for _, at := range positions {
		x := math.Mod(at.Longitude-west+360, 360) * squeeze * perDegree
		y := (north - at.Latitude) * perDegree
		point := image.Pt(int(math.Round(x)), int(math.Round(y)))
		p.points = append(p.points, point.Add(image.Pt(mapBorder, headerHeight+mapBorder/2)))
		p.size = image.Pt(max(p.size.X, point.X), max(p.size.Y, point.Y))
	}
	p.size = p.size.Add(image.Pt(2*mapBorder, headerHeight+mapBorder))
	return p
}

// westernEdge cuts the Earth at the widest gap between the longitudes.
func westernEdge(positions []measure.Position) (west, span float64) {
	longitudes := make([]float64, len(positions))
	for i, p := range positions {
		longitudes[i] = p.Longitude
	}
	slices.Sort(longitudes)
	west = longitudes[0]
	span = longitudes[len(longitudes)-1] - longitudes[0]
	for i := 1; i < len(longitudes); i++ {
		if around := 360 - (longitudes[i] - longitudes[i-1]); around < span-30 { // the usual cut, unless another is far better
			west, span = longitudes[i], around
		}
	}
	return west, span
}

// scaleBar is a round length of 60 to 150 pixels.
func (p *projection) scaleBar() (pixels int, label string) {
	metres := 1
	for step := 0; float64(metres) < 60*p.metresPerPixel; step++ {
		metres = metres * [...]int{4, 5, 4}[step%3] / 2
	}
	label = document.Count(metres) + " m"
	if metres >= 1000 {
		label = document.Count(metres/1000) + " km"
	}
	return int(math.Round(float64(metres) / p.metresPerPixel)), label
}
