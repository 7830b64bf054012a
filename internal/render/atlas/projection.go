package atlas

import (
	"cmp"
	"math"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
)

// projection is equirectangular, and true at its middle latitude: there a kilometre is as long across as up, so a ring is round.
type projection struct {
	west, north, middle float64 // degrees
	across, down        float64 // pixels for each degree
}

// project fits some positions into a size.
func project(positions []measure.Position, size vec) projection {
	west, span := westernEdge(positions)
	south, north := 90.0, -90.0
	for _, p := range positions {
		south = min(south, p.Latitude)
		north = max(north, p.Latitude)
	}
	middle := (south + north) / 2
	squeeze := max(measure.Cos(middle), 0.01)
	down := 1 / max(span*squeeze/size.x, (north-south)/size.y, 1e-7)
	return projection{west: west, north: north, middle: middle, across: squeeze * down, down: down}
}

// at is a whole pixel.
func (p projection) at(position measure.Position) vec {
	x := math.Mod(position.Longitude-p.west+360, 360) * p.across
	y := (p.north - position.Latitude) * p.down
	return vec{math.Round(x), math.Round(y)}
}

// round is the pixels in which the map would go round the Earth.
func (p projection) round() float64 { return float64(360 * p.across) }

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

const metresPerDegree = measure.EarthRadius * math.Pi / 180

// scaleBar is a round length of 60 to 150 pixels, in the unit of the plan. Without one, it is in metres or kilometres.
func (p projection) scaleBar(unit measure.Unit) (pixels int, label string) {
	const (
		shortest = 60
		places   = 9
	)
	metresPerPixel := metresPerDegree / p.down
	if unit == 0 && shortest*metresPerPixel > 500 {
		unit = measure.Kilometre
	}
	unit = cmp.Or(unit, measure.Metre)
	pixelsOf := func(units int64) float64 { return decimal.New(units, places).Float() * unit.Metres() / metresPerPixel }
	units := int64(1)
	for step := 0; pixelsOf(units) < shortest; step++ {
		units = units * [...]int64{4, 5, 4}[step%3] / 2
	}
	length := document.Grouped(decimal.New(units, places).String())
	return int(math.Round(pixelsOf(units))), length + " " + unit.String()
}
