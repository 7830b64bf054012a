package measure

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestMetresAgreesWithPackageMath(t *testing.T) {
	t.Parallel()
	r := rand.New(rand.NewPCG(1, 0))
	for i := range 10_000 {
		a := Position{r.Float64()*170 - 85, r.Float64()*350 - 175}
		span := []float64{0.001, 5}[i%2]
		b := Position{a.Latitude + r.Float64()*span, a.Longitude + r.Float64()*span}
		if i%3 == 0 {
			b = Position{r.Float64()*180 - 90, r.Float64()*360 - 180}
		}
		across := math.Sin((a.Latitude - b.Latitude) * radiansPerDegree / 2)
		along := math.Sin((a.Longitude - b.Longitude) * radiansPerDegree / 2)
		want := 2 * EarthRadius * math.Asin(math.Sqrt(across*across+math.Cos(a.Latitude*radiansPerDegree)*math.Cos(b.Latitude*radiansPerDegree)*along*along))
		if got := Metres(a, b); math.Abs(got-want) > 1e-4 {
			t.Fatalf("%v to %v: got %f; want %f", a, b, got, want)
		}
	}
}
