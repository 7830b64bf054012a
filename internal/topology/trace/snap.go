package trace

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/nearby"
)

// snapping is what became of the ends that no line names.
type snapping struct {
	atSwitches, atJunctions int
	farthest                nearby.Hit // of those at switches
}

// looseEnd is an end with no switch.
type looseEnd struct {
	position measure.Position
	site     *int32
}

// snap gives every end a site. A switch that the filter rejects gets only the ends that no other would.
func (t *sites) snap(strands []strand, reach float64) (did snapping) {
	kept := nearby.NewIndex(onePerSpot(t.kept))
	rejected := nearby.NewIndex(onePerSpot(t.rejected))
	var loose []looseEnd
	for i := range strands {
		s := &strands[i]
		for side := range s.ends {
			if s.ends[side] != nearby.Nobody {
				continue
			}
			tip := nearby.At(s.tip(side).Vector())
			hit := kept.Nearest(&tip, reach, nearby.Nobody)
			if hit.Owner == nearby.Nobody {
				hit = rejected.Nearest(&tip, reach, nearby.Nobody)
			}
			if hit.Owner == nearby.Nobody {
				loose = append(loose, looseEnd{s.tip(side), &s.ends[side]})
				continue
			}
			s.ends[side] = hit.Owner
			did.note(hit)
		}
	}
	did.atJunctions = len(loose)
	t.joinLoose(loose, reach)
	return did
}

func (s *snapping) note(hit nearby.Hit) {
	s.atSwitches++
	if cmp.Or(cmp.Compare(hit.Chord, s.farthest.Chord), cmp.Compare(s.farthest.Owner, hit.Owner)) > 0 {
		s.farthest = hit
	}
}

// onePerSpot keeps the first of the places at one spot, which would win every tie.
func onePerSpot(places []nearby.Place) []nearby.Place {
	seen := make(map[measure.Vector]bool, len(places))
	return slices.DeleteFunc(slices.Clone(places), func(p nearby.Place) bool {
		isRepeat := seen[p.Vector]
		seen[p.Vector] = true
		return isRepeat
	})
}

// joinLoose makes a junction of each cluster of ends, at the southernmost of them.
func (t *sites) joinLoose(loose []looseEnd, reach float64) {
	slices.SortFunc(loose, func(a, b looseEnd) int { return a.position.Compare(b.position) })
	vectors := make([]measure.Vector, len(loose))
	for i, end := range loose {
		vectors[i] = end.position.Vector()
	}
	for i, first := range nearby.Clusters(vectors, reach) {
		if int(first) == i {
			*loose[i].site = t.addJunction(loose[i].position)
		}
		*loose[i].site = *loose[first].site
		if i == 0 || vectors[i] != vectors[i-1] {
			t.tips = append(t.tips, nearby.Place{Vector: vectors[i], Owner: *loose[i].site})
		}
	}
}
