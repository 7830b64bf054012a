package cuts

import (
	"slices"
)

// A region grows to so many switches or cores. Its heart is what holds its first cores.
const (
	regionSwitches = 100
	regionCores    = 10 * one
	heartCores     = 2 * one
)

// findShortRegions looks for regions whose own cores fall short once they are rounded, though few cables leave.
// It grows one around each site that is a part of a core, unless that lies at the heart of an earlier one.
func (f *Finder) findShortRegions() {
	clear(f.tried)
	for v := range int32(len(f.cores)) {
		if !f.tried[v] && f.isSplit(v) {
			f.findShortRegionAround(v)
		}
	}
}

func (f *Finder) regionKind() kind {
	if f.countsLoad() {
		return heavyRegion
	}
	return shortRegion
}

func (f *Finder) findShortRegionAround(seed int32) {
	p := &f.patch
	b := &f.balance
	pullPerCable := func(v int32) int64 { return 2 * int64(p.pull[v]) / max(1, f.need(v)) }
	var (
		worst   shortage
		members int
		sent    int64
	)
	p.restart(seed)
	b.reset()
	for hasGrown := true; hasGrown; {
		v := p.members[len(p.members)-1]
		b.addNeed(&f.blend, v)
		b.addSite(&f.blend, v)
		sent += int64(f.sent[v])
		if p.cores <= heartCores {
			f.tried[v] = true
		}

		s, steps := b.worst(sent - p.within)
		f.steps += steps
		if s.merit > worst.merit && !f.known[keyOf(f.regionKind(), s.divisor, p.members)] {
			worst = s
			members = len(p.members)
		}
		if len(p.members) == regionSwitches || p.cores >= regionCores {
			break
		}
		hasGrown = p.grow(pullPerCable)
	}
	if members == 0 {
		return
	}
	region := slices.Clone(p.members[:members])
	cut := f.roundedCut(region, region, worst)
	cut.Sites = region
	cut.Leaving = true
	cut.Key = keyOf(f.regionKind(), worst.divisor, region)
	f.add(cut)
	for _, v := range region {
		f.tried[v] = true
	}
}
