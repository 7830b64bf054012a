package bound

import "slices"

// tally is a running average of the choices, which tends to a solution of the linear relaxation.
// Old choices are not made to fade one by one. Each new one weighs more instead.
type tally struct {
	byOption []int64
	byPair   []int64 // empty if cables are not tallied
	whole    int64   // what has been added to an entry that is always taken
}

// The whole is kept between these.
const (
	leastWhole = One << 10
	mostWhole  = One << 30
)

// leastCable is the least share of a cable that is worth a look.
const leastCable = One / 64

// restart begins the tally of a table that has been filled, from the shares of an earlier one.
func (y *tally) restart(t *table, node *Node, cables []CableShare, withCables bool) {
	y.whole = leastWhole
	y.byOption = resized(y.byOption, len(t.options))
	clear(y.byOption)
	for i, share := range node.Shares {
		y.byOption[i] = int64(share) * (leastWhole / One)
	}
	y.byPair = y.byPair[:0]
	if !withCables {
		return
	}
	y.byPair = resized(y.byPair, len(t.pairClient))
	clear(y.byPair)
	for _, cable := range cables {
		ends := t.endsOf(cable.Switch)
		if i := slices.IndexFunc(ends, func(e end) bool { return e.site == cable.Site }); i >= 0 {
			y.byPair[ends[i].pair] = int64(cable.Share) * (leastWhole / One)
		}
	}
}

// add gives the table's last choice a part of the average, which is blend over One.
func (y *tally) add(t *table, blend int32) {
	var weight int64
	if blend == One {
		clear(y.byOption)
		clear(y.byPair)
		weight = y.whole
	} else {
		weight = y.whole * int64(blend) / int64(One-blend)
		y.whole += weight
	}
	for i := range t.sites {
		s := &t.sites[i]
		if !s.chosen {
			continue
		}
		y.byOption[s.best] += weight
		if len(y.byPair) > 0 {
			sums := y.byPair[s.firstPair:s.endPair]
			for j, taken := range t.pairTaken[s.firstPair:s.endPair] {
				sums[j] += weight * int64(taken)
			}
		}
	}
	if y.whole > mostWhole {
		y.shrink()
	}
}

func (y *tally) shrink() {
	const factor = mostWhole / leastWhole
	y.whole /= factor
	for _, sums := range [...][]int64{y.byOption, y.byPair} {
		for i := range sums {
			sums[i] /= factor
		}
	}
}

func (y *tally) share(sum int64) int32 { return int32(sum * One / y.whole) }

// cables appends the shares of the cables, switch by switch.
func (y *tally) cables(t *table, cables []CableShare) []CableShare {
	if len(y.byPair) == 0 {
		return cables
	}
	least := y.whole * leastCable / One
	for _, v := range t.clients {
		for _, e := range t.endsOf(v) {
			if sum := y.byPair[e.pair]; sum >= least {
				cables = append(cables, CableShare{Switch: v, Site: e.site, Share: y.share(sum)})
			}
		}
	}
	return cables
}
