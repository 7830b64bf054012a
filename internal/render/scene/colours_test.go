package scene

import (
	"slices"
	"testing"
)

func TestNeighboursNeverShareAColour(t *testing.T) {
	t.Parallel()
	const cores = 3 * len(palette)
	var pairs [][2]int
	for a := range cores {
		for b := range a {
			pairs = append(pairs, [2]int{a, b})
		}
	}
	if fills := slices.Sorted(slices.Values(paint(cores, pairs))); len(slices.Compact(fills)) != cores {
		t.Errorf("got %v", fills)
	}
}
