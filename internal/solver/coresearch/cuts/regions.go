package cuts

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/tuning"
)

// findShortRegions looks for regions whose own cores fall short once they are rounded, though few cables leave.
// It grows one around each site that is a part of a core, unless that lies near the seed of an earlier one.
func (sep *Separator) findShortRegions() {
	clear(sep.tried)
	for v := range int32(len(sep.cores)) {
		if !sep.tried[v] && sep.isFractional(v) && sep.mayGoOn() {
			sep.findShortRegionAround(v)
		}
	}
}

func (sep *Separator) findShortRegionAround(seed int32) {
	p := &sep.patch
	b := &sep.balance
	pullPerCable := func(v int32) int64 { return 2 * int64(p.pull[v]) / max(1, sep.need(v)) }
	var (
		worst   violation
		members int
		sent    int64
	)
	p.restart(seed)
	b.reset()
	for hasGrown := true; hasGrown; {
		v := p.members[len(p.members)-1]
		b.addNeed(&sep.fractional, v)
		b.addSite(&sep.fractional, v)
		sent += int64(sep.sent[v])
		if p.cores <= tuning.SeedCores*one {
			sep.tried[v] = true
		}

		s, steps := b.worst(sent - p.within)
		sep.steps += steps
		if s.score > worst.score && !sep.known[sep.keyOf(shortRegion, s.divisor, p.members)] {
			worst = s
			members = len(p.members)
		}
		isMostOfAll := sep.countsLoad() && 2*b.need >= sep.total // that is left to the capacity row, and to branching
		if isMostOfAll || len(p.members) == tuning.RegionSwitches || p.cores >= tuning.RegionCores*one {
			break
		}
		hasGrown = p.grow(pullPerCable)
	}
	if members == 0 {
		return
	}
	region := slices.Clone(p.members[:members])
	cut := sep.roundedCut(region, region, worst)
	cut.Sites = region
	cut.IsOutflow = true
	cut.Key = sep.keyOf(shortRegion, worst.divisor, region)
	sep.add(cut)
	for _, v := range region {
		sep.tried[v] = true
	}
}
