package measure

import "math"

// A distance between coordinates ends up in a plan, so it has to be the same on every
// machine. Go may fuse a product with a sum, in package math too, unless a conversion
// rounds the product first. So the few functions that are needed are written out here.

// Position is a place on the Earth, in degrees.
type Position struct{ Latitude, Longitude float64 }

// EarthRadius is in metres.
const EarthRadius = 6_371_000

const radiansPerDegree = math.Pi / 180

// Metres is the great-circle distance between two places, by the haversine formula.
func Metres(a, b Position) float64 {
	across := sin((a.Latitude - b.Latitude) / 2)
	along := sin((a.Longitude - b.Longitude) / 2)
	haversine := float64(across*across) + float64(Cos(a.Latitude)*Cos(b.Latitude)*float64(along*along))
	return 2 * EarthRadius * asin(math.Sqrt(min(haversine, 1)))
}

// Cos takes degrees from -90 to 90.
func Cos(degrees float64) float64 { return sin(90 - math.Abs(degrees)) }

// sin takes degrees from -180 to 180.
func sin(degrees float64) float64 {
	if math.Abs(degrees) > 90 {
		degrees = math.Copysign(180, degrees) - degrees
	}
	x := float64(degrees * radiansPerDegree)
	sum := 0.0
	for n, term := 1.0, x; n < 26; n += 2 {
		sum += term
		term = float64(-term * float64(x*x) / float64((n+1)*(n+2)))
	}
	return sum
}

// asin takes 0 to 1 and gives radians. It halves the angle until a short series will do.
func asin(x float64) float64 {
	const halvings = 5
	for range halvings {
		x /= math.Sqrt(2 + float64(2*math.Sqrt(1-float64(x*x))))
	}
	sum := 0.0
	for n, term := 1.0, x; n < 14; n += 2 {
		sum += term / n
		term = float64(term * float64(x*x) * n / (n + 1))
	}
	return sum * (1 << halvings)
}
