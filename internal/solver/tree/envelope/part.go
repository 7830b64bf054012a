package envelope

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/solver/tree/pricing"
)

// part holds the two envelopes of a piece of the network.
//
// Some optimal cabling gives each core a connected region. So where two parts
// meet, either both use the outside core, or one offers a core to the other.
type part struct {
	outward []piece
	inward  []point
	owed    debt
}

// debt is a linear term that the stored entries of a part leave out. On a long
// chain the envelopes are large and each switch adds the same term to all of
// their entries; owing it makes that step constant in time.
type debt struct {
	weight  int64 // times the position of a piece, or the depth of a point
	outward int64
	inward  int64
}

const entryBytes = 40

func (p *part) size() int { return len(p.outward) + len(p.inward) }

func (p *part) clear() {
	p.outward = p.outward[:0]
	p.inward = p.inward[:0]
	p.owed = debt{}
}

// settle pays the debt into the entries.
func (p *part) settle() {
	if p.owed == (debt{}) {
		return
	}
	for i := range p.outward {
		p.outward[i].Money += p.owed.outward
		p.outward[i].weight += p.owed.weight
	}
	for i := range p.inward {
		p.inward[i].Money += p.owed.inward + p.owed.weight*p.inward[i].depth
	}
	p.owed = debt{}
}

// selfServed is the best choice that needs no outside core. The part has a point.
func (p *part) selfServed() pricing.Choice {
	return p.inward[0].PlusMoney(p.owed.inward + p.owed.weight*p.inward[0].depth)
}

// costAt is the best choice given an outside core at position, if there is one.
func (p *part) costAt(position int64) (pricing.Choice, bool) {
	i, _ := slices.BinarySearchFunc(p.outward, position, func(p piece, position int64) int {
		return cmp.Compare(p.until, position)
	})
	if i == len(p.outward) {
		return pricing.Choice{}, false
	}
	return p.outward[i].at(position).PlusMoney(p.owed.outward + p.owed.weight*position), true
}

// joiner is the envelope arithmetic that the priced and the counted DP share.
type joiner struct {
	*pricing.Ledger
	horizon int64 // the last position of a piece that needs no outside core
	convex  bool  // no switch's reach can bind

	left, right []point // scratch
}

// join writes to dst the part that a and b form where they meet at depth.
// Neither is in debt.
func (j *joiner) join(dst, a, b *part, depth int64) {
	aOut, bOut := fromFloor(a.outward, -depth), fromFloor(b.outward, -depth)
	j.left = appendOffers(j.Ledger, j.left[:0], a.inward, bOut, depth)
	j.right = appendOffers(j.Ledger, j.right[:0], b.inward, aOut, depth)
	dst.inward = frontier{convex: j.convex}.appendBest(dst.inward[:0], j.left, j.right)
	dst.outward = appendSum(j.Ledger, dst.outward[:0], aOut, bOut)
	dst.owed = debt{}
}

// allowSelfService lets a part pass over the outside core.
func (j *joiner) allowSelfService(p *part, depth int64) {
	if len(p.inward) == 0 {
		return
	}
	lid := piece{Choice: p.selfServed().PlusMoney(-p.owed.outward), weight: -p.owed.weight, until: j.horizon}
	p.outward = capWith(p.outward, &lid, -depth)
}

// closeSite cuts a part off from all others. Unless it ends alone, it has to serve itself.
func (j *joiner) closeSite(p *part, endsAlone bool) {
	p.settle()
	if endsAlone {
		p.outward = fromFloor(p.outward, j.horizon)
	} else {
		p.outward = p.outward[:0]
		j.allowSelfService(p, 0)
	}
	p.inward = p.inward[:0]
}

// offersTo prices the points of a small part by a large one. The result is
// valid until the next call.
func (j *joiner) offersTo(large *part, points []point, depth int64) []point {
	j.left = j.left[:0]
	for i := range points {
		if cost, ok := large.costAt(points[i].position(depth)); ok {
			j.left = append(j.left, point{Choice: j.Add(points[i].Choice, cost), depth: points[i].depth})
		}
	}
	return j.left
}

// absorb is join in place, for convex envelopes and a small part whose outward
// envelope is one line without cores. It touches only the entries of large that
// the offers displace, and returns their number.
func (j *joiner) absorb(large *part, line *piece, offers []point, depth int64) int {
	large.outward = fromFloor(large.outward, -depth)
	if line.until < j.horizon {
		large.outward = through(large.outward, line.until)
	}
	large.owed.weight += line.weight
	large.owed.outward += line.Money
	large.owed.inward += line.Money - 2*depth*line.weight

	front := frontier{convex: true, tilt: large.owed.weight}
	points := large.inward
	for len(points) > 1 && !front.cheaper(&points[0], &points[1]) {
		points = points[1:]
	}
	kept := len(points)
	for len(offers) > 0 && kept > 0 && points[kept-1].depth <= offers[0].depth {
		kept--
	}
	for i := range offers {
		offers[i].Money -= large.owed.inward + large.owed.weight*offers[i].depth
	}
	j.right = append(j.right[:0], points[kept:]...)
	large.inward = front.appendBest(points[:kept], j.right, offers)
	return len(j.right) + len(offers)
}
