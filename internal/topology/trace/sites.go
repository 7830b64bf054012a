package trace

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/nearby"
	"terraform-provider-coreplan/internal/topology/record"
)

// sites is where lines can end: the switches, by their numbers, and after them the junctions.
type sites struct {
	names     []string
	positions []measure.Position
	switches  int32
	taken     map[string]bool // the names of the switches that have a position, and of the junctions

	kept     []nearby.Place // the switches with a position that stay
	rejected []nearby.Place // those that switch_filter leaves out
	tips     []nearby.Place // the ends that make up the junctions
}

// sitesOf reads the coordinates of the switches, unless all lines name both their ends.
func sitesOf(r *record.Records, strands []strand, report *document.Report) *sites {
	t := &sites{
		names:     slices.Collect(r.Names),
		positions: make([]measure.Position, len(r.Switches)),
		switches:  int32(len(r.Switches)),
		taken:     map[string]bool{},
	}
	if !slices.ContainsFunc(strands, func(s strand) bool { return slices.Contains(s.named[:], "") }) {
		return t
	}
	for v := range r.Switches {
		stays := r.Sieves.Switches.Keeps(r.Switches[v].Match)
		faults := report
		if !stays {
			faults = new(document.Report)
		}
		position, isPlaced := r.Position(v, faults)
		if !isPlaced {
			continue
		}
		t.positions[v] = position
		t.taken[t.names[v]] = true
		place := nearby.Place{Vector: position.Vector(), Owner: int32(v)}
		if stays {
			t.kept = append(t.kept, place)
		} else {
			t.rejected = append(t.rejected, place)
		}
	}
	return t
}

// addJunction names a junction after its coordinates, with as many digits as it takes to be the only one.
func (t *sites) addJunction(p measure.Position) int32 {
	name := junctionName(p, 6)
	if t.taken[name] {
		name = junctionName(p, -1)
	}
	for t.taken[name] {
		name += "+"
	}
	t.taken[name] = true
	t.names = append(t.names, name)
	t.positions = append(t.positions, p)
	return int32(len(t.names) - 1)
}

func junctionName(p measure.Position, places int) string {
	angle := func(degrees float64, sides string) string {
		side := sides[:1]
		if degrees < 0 {
			side = sides[1:]
		}
		return strconv.FormatFloat(math.Abs(degrees), 'f', places, 64) + side
	}
	return fmt.Sprintf("junction %s %s", angle(p.Latitude, "NS"), angle(p.Longitude, "EW"))
}
