package envelope

import "terraform-provider-coreplan/internal/solver/tree/pricing"

// The inward envelope lists the ways in which a part can serve itself and offer
// one of its cores to the rest of the network.
//
// A core that is both deeper and dearer than another is never worth offering.
// Without limits on reach, whatever the rest does costs a linear function of the
// core's depth, so only the lower convex hull of the offers matters.
//
// Invariant: points run from deep and cheap to shallow and dear.

// point is a choice that serves its whole part and has a core at depth.
type point struct {
	pricing.Choice
	depth int64
}

// position is where the core of p lies for a part that meets p's part at depth.
func (p *point) position(depth int64) int64 { return p.depth - 2*depth }

// appendOffers appends each point of one part with the cost that its core
// brings about in another part, which meets it at depth.
func appendOffers(l *pricing.Ledger, dst, points []point, other []piece, depth int64) []point {
	j := len(other) - 1
	if j < 0 {
		return dst
	}
	for i := range points {
		p := &points[i]
		position := p.position(depth)
		for j > 0 && other[j-1].until >= position {
			j--
		}
		if position <= other[j].until {
			dst = append(dst, point{Choice: l.Add(p.Choice, other[j].at(position)), depth: p.depth})
		}
	}
	return dst
}

// frontier decides which points are worth keeping.
type frontier struct {
	convex bool
	tilt   int64 // money for each unit of depth that the stored points leave out
}

// appendBest continues an envelope with the points of a and b that belong on it.
func (f frontier) appendBest(dst, a, b []point) []point {
	for len(a) > 0 || len(b) > 0 {
		if len(b) == 0 || len(a) > 0 && a[0].depth >= b[0].depth {
			dst = f.push(dst, &a[0])
			a = a[1:]
		} else {
			dst = f.push(dst, &b[0])
			b = b[1:]
		}
	}
	return dst
}

func (f frontier) push(points []point, p *point) []point {
	n := len(points)
	if n > 0 && points[n-1].depth == p.depth && !p.Less(points[n-1].Choice) {
		return points
	}
	for n > 0 && !f.cheaper(&points[n-1], p) {
		n--
	}
	for f.convex && n > 1 && side(&points[n-2], &points[n-1], p) >= 0 {
		n--
	}
	return append(points[:n], *p)
}

func (f frontier) cheaper(p, q *point) bool {
	return p.PlusMoney(f.tilt * (p.depth - q.depth)).Less(q.Choice)
}

// side is negative, zero or positive as p lies below, on or above the line from
// deep to shallow. A point that is on the line in money may still be below it by
// the tie rule.
func side(deep, p, shallow *point) int {
	whole, part := deep.depth-shallow.depth, deep.depth-p.depth
	if order := pricing.CompareProducts(p.Money-deep.Money, whole, shallow.Money-deep.Money, part); order != 0 {
		return order
	}
	if order := pricing.CompareProducts(int64(p.Cores-deep.Cores), whole, int64(shallow.Cores-deep.Cores), part); order != 0 {
		return order
	}
	return pricing.CompareProducts(p.Hash-deep.Hash, whole, shallow.Hash-deep.Hash, part)
}
