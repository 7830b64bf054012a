package envelope

import "terraform-provider-coreplan/internal/solver/tree/pricing"

// The outward envelope is the least cost of a part, given a core outside it.
//
// A core at distance x from a part that stands at some depth has the position
// x - depth. That number stays the same as the part grows upward, so climbing a
// link changes nothing but the floor, -depth, below which no core can be.
//
// Invariant: pieces ascend by until, the envelope never falls as the position
// grows, and each piece is a real choice at every position up to its until.
// Beyond the last piece, some switch of the part is out of reach.

// piece is a choice that sends weight to the outside core. It is the best
// choice from the end of the piece before it through position until.
type piece struct {
	pricing.Choice // at position 0
	weight         int64
	until          int64
}

func (p *piece) at(position int64) pricing.Choice { return p.PlusMoney(p.weight * position) }

// lastLead is the last position at which p beats q, which has less weight.
func (p *piece) lastLead(q *piece) int64 {
	lead := q.Money - p.Money
	if !p.WinsTie(q.Choice) {
		lead--
	}
	return pricing.FloorDiv(lead, p.weight-q.weight)
}

// fromFloor drops the pieces that end below floor.
func fromFloor(pieces []piece, floor int64) []piece {
	for len(pieces) > 0 && pieces[0].until < floor {
		pieces = pieces[1:]
	}
	return pieces
}

// through ends an envelope at a position, in place.
func through(pieces []piece, until int64) []piece {
	n := len(pieces)
	for n > 1 && pieces[n-2].until >= until {
		n--
	}
	if n > 0 {
		pieces[n-1].until = min(pieces[n-1].until, until)
	}
	return pieces[:n]
}

// appendSum appends the envelope of two parts that share the outside core.
func appendSum(l *pricing.Ledger, dst, a, b []piece) []piece {
	for i, j := 0, 0; i < len(a) && j < len(b); {
		p, q := &a[i], &b[j]
		until := min(p.until, q.until)
		dst = append(dst, piece{Choice: l.Add(p.Choice, q.Choice), weight: p.weight + q.weight, until: until})
		if p.until == until {
			i++
		}
		if q.until == until {
			j++
		}
	}
	return dst
}

// appendLower appends the pointwise minimum of two envelopes, from floor on.
func appendLower(dst, a, b []piece, floor int64) []piece {
	for from := floor; len(a) > 0 && len(b) > 0; {
		first, second := &a[0], &b[0]
		until := min(first.until, second.until)
		if second.at(from).Less(first.at(from)) {
			first, second = second, first
		}
		if second.at(until).Less(first.at(until)) {
			dst = extend(dst, first, max(from, first.lastLead(second)))
			first = second
		}
		dst = extend(dst, first, until)
		from = until + 1
		a, b = fromFloor(a, from), fromFloor(b, from)
	}
	if len(a) == 0 {
		a = b
	}
	for i := range a {
		dst = extend(dst, &a[i], a[i].until)
	}
	return dst
}

// extend continues an envelope with p through position until.
func extend(dst []piece, p *piece, until int64) []piece {
	if n := len(dst); n > 0 && dst[n-1].Choice == p.Choice && dst[n-1].weight == p.weight {
		dst[n-1].until = until
		return dst
	}
	return append(dst, piece{Choice: p.Choice, weight: p.weight, until: until})
}

// capWith is appendLower in place, for a piece that sends no weight out. As the
// envelope never falls, such a piece can only replace a suffix.
func capWith(pieces []piece, lid *piece, floor int64) []piece {
	for n := len(pieces); n > 0; n-- {
		last := &pieces[n-1]
		from := floor
		if n > 1 {
			from = pieces[n-2].until + 1
		}
		if lid.at(from).Less(last.at(from)) {
			continue
		}
		if lid.at(last.until).Less(last.at(last.until)) {
			last.until = max(from, last.lastLead(lid))
		}
		if last.until >= lid.until {
			return pieces[:n]
		}
		return append(pieces[:n], *lid)
	}
	return append(pieces[:0], *lid)
}
