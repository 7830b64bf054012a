package envelope

import (
	"terraform-provider-coreplan/internal/solver/tree/forest"
	"terraform-provider-coreplan/internal/solver/tree/pricing"
)

// A priced link is paid for if the subtree below it uses the outside core, or offers one
// of its own. So its price goes onto every piece and every point, and the subtree's best
// choice that does neither caps the outward envelope.
//
// That choice is the cheapest point, unless the subtree hangs from a passive point, whose branches
// may each serve themselves without the links between them. In such a forest the horizon lies one position
// beyond every core. Only those choices reach it, and the sums and minima of envelopes keep the best.

// climb lets a whole subtree serve itself, and takes it over the link above it.
func (j *joiner) climb(f *forest.Forest, p *part, st forest.Step, scale int64) {
	lid := piece{until: j.horizon}
	hasLid := len(p.inward) > 0
	if j.horizon > f.Height {
		j.allowSelfService(p, st.Depth)
		lid.Choice, hasLid = p.beyond(f.Height)
	} else if hasLid {
		lid.Choice = p.selfServed()
	}
	price := f.Prices[st.Index] * scale
	p.owed.outward += price
	p.owed.inward += price
	if !hasLid {
		return
	}
	p.capAt(&lid, st.Depth)
	if last := &p.outward[len(p.outward)-1]; *last == lid {
		last.Set = j.Cut(lid.Set, st.Index)
	}
}

// beyond is the choice of a part that reaches beyond every core, if it has one.
func (p *part) beyond(height int64) (pricing.Choice, bool) {
	n := len(p.outward)
	if n == 0 || p.outward[n-1].until <= height {
		return pricing.Choice{}, false
	}
	return p.outward[n-1].PlusMoney(p.owed.outward), true
}

// capAt takes a part's debt off a lid, and caps the part with it.
func (p *part) capAt(lid *piece, depth int64) {
	lid.Money -= p.owed.outward
	lid.weight = -p.owed.weight
	p.outward = capWith(p.outward, lid, -depth)
}

// bothBeyond is the piece beyond every core of two parts together, which a join in place would lose.
func (dp *pricedDP) bothBeyond(a, b *part) (piece, bool) {
	first, hasFirst := a.beyond(dp.forest.Height)
	second, hasSecond := b.beyond(dp.forest.Height)
	if !hasFirst || !hasSecond {
		return piece{}, false
	}
	return piece{Choice: dp.Add(first, second), until: dp.horizon}, true
}
