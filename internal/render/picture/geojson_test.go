package picture

import (
	"slices"
	"testing"
)

func TestGeoJSONReadsBack(t *testing.T) {
	t.Parallel()
	for _, longitude := range []float64{18, 180} {
		first := solve(t, ringAt(7, -17, longitude))
		written := Draw(first, "geojson")
		again := solve(t, `{"loops": "keep", "defaults": {"upgrade_cost": 1}, `+written[1:]).Network
		if !slices.Equal(again.Links, first.Network.Links) || !slices.Equal(again.Positions, first.Network.Positions) {
			t.Errorf("at %v, got %v from\n%s", longitude, again.Links, written)
		}
	}
}
