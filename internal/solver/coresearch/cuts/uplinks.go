package cuts

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/tuning"
)

// findDoubledCables looks for a switch that is in part a core, and puts all its remaining need on one
// cable. No switch is both a core and cabled to some site:
//
//	cable(v, site) + core(v) <= 1
func (sep *Separator) findDoubledCables(cables []bound.Arc) {
	for _, c := range cables {
		violation := c.Fraction + sep.cores[c.Switch] - one
		if violation < minViolation || sep.instance.Need(int(c.Switch)) < 2 {
			continue
		}
		if sep.instance.IsDiverse(c.Switch) { // none of its pairs does that
			continue
		}
		switches := []int32{c.Switch}
		key := sep.keyOf(doubled, int64(c.Site), switches)
		if sep.known[key] {
			continue
		}
		cut := &bound.Cut{
			Switches:  switches,
			Sites:     []int32{c.Site},
			Terms:     sep.terms(switches, func(int32) int64 { return 1 }),
			RHS:       1,
			Unit:      1,
			Coupling:  one / 2,
			StepScale: tuning.UplinkScale,
			Key:       key,
		}
		sep.add(bound.Row{Cut: cut, Violation: violation})
	}
}

// findCrowds looks for neighbours that each need two cores, and serve one another too well.
// Of k such switches, one core takes k-1 cables, two take 2(k-2), and more take fewer. With no core, they
// take none. All that lies under the line through the first two:
//
//	cables within the crowd <= 2 + (k-3) * its cores
func (sep *Separator) findCrowds() {
	for v := range int32(len(sep.cores)) {
		if sep.isFractional(v) && sep.instance.Need(int(v)) == 2 && sep.mayGoOn() {
			sep.findCrowdAround(v)
		}
	}
}

func (sep *Separator) findCrowdAround(v int32) {
	p := &sep.patch
	// A switch adds its cables to the left side, and its part of a core to the right. The constant keeps the score above 0.
	score := func(u int32) int64 {
		if sep.instance.Need(int(u)) < 2 {
			return 0
		}
		return int64(p.pull[u]) - max(int64(len(p.members))-2, 0)*int64(sep.cores[u]) + tuning.CrowdSwitches*one
	}
	p.restart(v)
	size := 0
	most := int64(minViolation)
	for len(p.members) < tuning.CrowdSwitches && p.cores < 2*one {
		if !p.grow(score) {
			break
		}
		k := int64(len(p.members))
		violation := (p.within - 2*one - (k-3)*p.cores) / unitOfCrowd(k)
		if k >= 3 && violation > most && !sep.known[sep.keyOf(crowded, 0, p.members)] {
			size = len(p.members)
			most = violation
		}
	}
	if size == 0 {
		return
	}
	crowd := slices.Clone(p.members[:size])
	k := int64(size)
	cut := &bound.Cut{
		Switches:  crowd,
		Sites:     crowd,
		Terms:     sep.terms(crowd, func(int32) int64 { return 3 - k }),
		RHS:       2,
		Unit:      unitOfCrowd(k),
		Coupling:  one / k,
		StepScale: tuning.UplinkScale,
		Key:       sep.keyOf(crowded, 0, crowd),
	}
	sep.add(bound.Row{Cut: cut, Violation: int32(most)})
}

func unitOfCrowd(k int64) int64 { return 1 + max(0, k-3)/2 }
