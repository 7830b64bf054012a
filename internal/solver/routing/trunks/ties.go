package trunks

import (
	"slices"

	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/solver/routing/diverse"
	"terraform-provider-coreplan/internal/solver/work"
)

// Equally short stretches may share their length differently between the two trunks. Which is cheapest depends on
// the whole trunks, so each switch hands all that it knows to those behind it, one for each length of the shorter trunk.

// maxDetours is the most that a switch hands on.
const maxDetours = 64

// detour is other stretches from a switch than those of [router.stretchesFrom], and any such that follow. Nil is none.
type detour struct {
	from      int32
	stretches [2]diverse.Leg
	rest      *detour
	shift     int64 // what they all add to the shorter trunk, and take from the longer
}

// detours is those that the trunks of a switch could take.
type detours struct {
	all         []*detour
	isCurtailed bool
}

// detoursFrom needs the stretches from v to be the last that were found, and the detours of its next chokepoint.
func (r *router) detoursFrom(v int32, usual [2]diverse.Leg, onward detours) detours {
	if r.ducts.Chokepoints.IsBridged(v) {
		return onward
	}
	found := detours{all: slices.Clip(onward.all), isCurtailed: onward.isCurtailed}
	add := func(d detour) {
		if d.shift == 0 || slices.ContainsFunc(found.all, func(known *detour) bool { return known.shift == d.shift }) {
			return
		}
		if len(found.all) == maxDetours {
			found.isCurtailed = true
			return
		}
		found.all = append(found.all, &d)
	}
	taken := []int64{usual[0].Length}
	wish := diverse.Wish{
		WithRoutes: true,
		Meter:      r.meter,
		Wants:      func(least, most int64) bool { return least < most || !slices.Contains(taken, least) },
		Found: func(legs [2]diverse.Leg) {
			taken = append(taken, legs[0].Length)
			shift := legs[0].Length - usual[0].Length
			add(detour{from: v, stretches: legs, shift: shift})
			for _, rest := range onward.all {
				add(detour{from: v, stretches: legs, rest: rest, shift: shift + rest.shift})
			}
		},
	}
	for _, end := range r.finder.TiedEnds(usual, r.ducts.IsGateway) {
		if r.meter.Err() != nil || !r.finder.Ties(end, wish) {
			found.isCurtailed = true
		}
	}
	return found
}

// takeCheapest gives a site the detour that costs least, if any costs less than none. Where no
// types span any, it takes the one with the shortest longer trunk, which an error may then name.
func (t *Trunks) takeCheapest(site int32, options detours, meter *work.Meter) {
	ends := t.endsOf(site)
	tariff := diverse.Tariff{Types: t.problem.TrunkTypes, Weight: 1}
	shorter := ends[0].distance
	total := shorter + ends[1].distance
	best := tariff.Least(total, shorter, shorter)
	for _, d := range options.all {
		length := shorter + d.shift
		price := tariff.Least(total, length, length)
		if price < best || best == diverse.Never && length > ends[0].distance {
			best = price
			t.router.taken[site] = d
			ends[0].distance = length
			ends[1].distance = total - length
		}
	}
	for d := t.router.taken[site]; d != nil; d = d.rest {
		if t.router.ducts.Chokepoints.Next[d.from] == graph.Root {
			ends[0].gateway = d.stretches[0].End
			ends[1].gateway = d.stretches[1].End
		}
	}
	if options.isCurtailed && tariff.Least(total, 0, total/2) < best {
		meter.Curtail(site)
	}
}
