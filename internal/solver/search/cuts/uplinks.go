package cuts

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/search/bound"
)

const uplinkPace = 300

// findDoubledCables looks for a switch that is in part a core, and puts all its remaining need on one
// cable. No switch is both a core and cabled to some site:
//
//	cable(v, site) + core(v) <= 1
func (f *Finder) findDoubledCables(cables []bound.CableShare) {
	for _, c := range cables {
		excess := c.Share + f.cores[c.Switch] - one
		if excess < leastExcess || f.instance.Need(int(c.Switch)) < 2 {
			continue
		}
		if f.instance.IsDiverse(c.Switch) { // none of its ways does that
			continue
		}
		switches := []int32{c.Switch}
		key := keyOf(doubled, int64(c.Site), switches)
		if f.known[key] {
			continue
		}
		cut := &bound.Cut{
			Switches: switches,
			Sites:    []int32{c.Site},
			Weights:  f.weights(switches, func(int32) int64 { return 1 }),
			Limit:    1,
			Unit:     1,
			Follow:   one / 2,
			Pace:     uplinkPace,
			Key:      key,
		}
		f.add(bound.PricedCut{Cut: cut, Excess: excess})
	}
}

// mostCrowd is the most switches in a crowd.
const mostCrowd = 10

// findCrowds looks for neighbours that each need two cores, and serve one another too well.
// Of k such switches, one core takes k-1 cables, two take 2(k-2), and more take fewer. With no core, they
// take none. All that lies under the line through the first two:
//
//	cables within the crowd <= 2 + (k-3) * its cores
func (f *Finder) findCrowds() {
	for v := range int32(len(f.cores)) {
		if f.isSplit(v) && f.instance.Need(int(v)) == 2 {
			f.findCrowdAround(v)
		}
	}
}

func (f *Finder) findCrowdAround(v int32) {
	p := &f.patch
	// A switch adds its cables to the left side, and its part of a core to the right. The constant keeps the merit above 0.
	merit := func(u int32) int64 {
		if f.instance.Need(int(u)) < 2 {
			return 0
		}
		return int64(p.pull[u]) - max(int64(len(p.members))-2, 0)*int64(f.cores[u]) + mostCrowd*one
	}
	p.restart(v)
	size := 0
	most := int64(leastExcess)
	for len(p.members) < mostCrowd && p.cores < 2*one {
		if !p.grow(merit) {
			break
		}
		k := int64(len(p.members))
		excess := (p.within - 2*one - (k-3)*p.cores) / unitOfCrowd(k)
		if k >= 3 && excess > most && !f.known[keyOf(crowded, 0, p.members)] {
			size = len(p.members)
			most = excess
		}
	}
	if size == 0 {
		return
	}
	crowd := slices.Clone(p.members[:size])
	k := int64(size)
	cut := &bound.Cut{
		Switches: crowd,
		Sites:    crowd,
		Weights:  f.weights(crowd, func(int32) int64 { return 3 - k }),
		Limit:    2,
		Unit:     unitOfCrowd(k),
		Follow:   one / k,
		Pace:     uplinkPace,
		Key:      keyOf(crowded, 0, crowd),
	}
	f.add(bound.PricedCut{Cut: cut, Excess: int32(most)})
}

func unitOfCrowd(k int64) int64 { return 1 + max(0, k-3)/2 }
