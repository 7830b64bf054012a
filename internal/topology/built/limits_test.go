package built

import (
	"fmt"
	"strings"
	"testing"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
)

// On a ring where each switch is cabled to the one opposite, finding their ways is quadratic.
func TestFindingTheWaysOfCablesHasALimit(t *testing.T) {
	t.Parallel()
	const size = 100
	n := &topology.Network{}
	var cables []cable
	for v := range int32(size) {
		ends := topology.PairOf(v, (v+1)%size)
		n.Switches = append(n.Switches, topology.Switch{Name: fmt.Sprint(v), MaxDistance: decimal.Infinite()})
		n.Links = append(n.Links, topology.Link{From: ends[0], To: ends[1], Distance: decimal.New(1, 0), Source: &topology.Source{}})
		cables = append(cables, cable{BuiltCable: topology.BuiltCable{Switch: v, Core: (v + size/2) % size, Distance: decimal.Infinite()}})
	}
	for most, isRefused := range map[int]bool{size * size / 2: true, 2 * size * size: false} {
		var report document.Report
		var lost []topology.NamedCable
		kept := fitter{walker: newWalker(n, n.Links, nil), report: &report, mostVisits: most}.fitting(cables, cableRules(n), &lost)
		saysSo := strings.Contains(fmt.Sprint(report.Err()), "passes the limit on work")
		if saysSo != isRefused || lost != nil || !isRefused && len(kept) != size {
			t.Errorf("within %d visits, %d cables are kept and %d lost: %v", most, len(kept), len(lost), report.Err())
		}
	}
}
