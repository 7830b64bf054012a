package bound

import "terraform-provider-coreplan/internal/solver/problem"

// The prices are found by the volume algorithm (Barahona and Anbil, 2000). It steps from the
// best prices so far along a running average of the shortfalls.

// whole is the boldness of the step that would just reach the target.
const whole = 1 << 16

// These decide how fast the bound rises, and never whether it holds. They were chosen on real and on generated networks.
const (
	boldnessUp    = 125 // percent, after a step that gains
	boldnessDown  = 88  // percent, after one that does not
	leastBoldness = whole / 8192
	mostBoldness  = 2 * whole
	blendRange    = 32 // the most weight of a new shortfall over the least
	mostPace      = 256
	bonusPace     = 250 // percent of the pace of its switch

	// Whether enough is paid for cores overall is a slow direction for single rewards to find,
	// so each also moves by this percentage of the mean direction.
	meanLift = 350
)

// fineBits is how much finer than a share the average is kept. A slow blend would be lost in rounding otherwise.
const fineBits = 8

// volume is the state of the algorithm. Its vectors have an entry for each switch, each spot and each row.
type volume struct {
	evaluator
	tally

	best, trial []int64 // prices
	shortfall   []int32
	average     []int32 // of the shortfalls, with fineBits more
	paces       []int32 // how far a price moves, relative to the others
	moving      []int32 // the entries of the clients, then those of the rows, and then those of the spots

	bound    int64 // of the best prices
	boldness int64 // the length of a step
	age      int32 // the steps so far
	cramped  bool  // a reward has met its ceiling
	arrived  bool  // no prices give a higher bound
}

// isBonus reports whether an entry is a spot's. Only those may go below 0.
func (v *volume) isBonus(i int32) bool { return len(v.needs) <= int(i) && int(i) < v.firstRow() }

// direction is an entry of the average, times One.
func (v *volume) direction(i int32) int64 { return int64(v.average[i]+1<<(fineBits-1)) >> fineBits }

// takeUp lays the cuts of some prices on the table, and makes those prices the best. The direction of the others stays.
func (v *volume) takeUp(prices Prices) {
	v.clearRows()
	for _, cut := range prices.Cuts {
		v.steps += v.addRow(cut.Cut)
	}
	v.best = append(v.best[:0], prices.Rewards...)
	v.best = v.appendBonuses(v.best, prices.Bonuses)
	v.average = resized(v.average, len(v.best))
	for _, cut := range prices.Cuts {
		v.best = append(v.best, min(cut.Price, v.mostPrice()))
		v.average = append(v.average, cut.Excess<<fineBits)
	}
	v.chargeRows(v.best)
	for i, need := range v.needs {
		if need == 0 {
			v.best[i] = 0
		} else {
			v.best[i] = v.allowed(int32(i), v.best[i])
		}
	}
	v.trial = resized(v.trial, len(v.best))
	v.shortfall = resized(v.shortfall, len(v.best))
	v.setPaces()
	v.steps += 8 * len(v.best)
	v.bound = v.evaluate(v.best)
}

// allowed is the nearest reward that, with the client's rebate, lies between nothing and its ceiling.
func (v *volume) allowed(client int32, reward int64) int64 {
	rebate := v.rebates[client]
	return max(0, min(reward+rebate, v.ceiling[client])) - rebate
}

// setPaces lets a switch move faster the higher its reward is, and a row as fast as its switches.
func (v *volume) setPaces() {
	var total int64
	for _, client := range v.clients {
		total += v.best[client] + v.rebates[client]
	}
	mean := total/int64(max(1, len(v.clients))) + 1
	v.paces = resized(v.paces, len(v.best))
	for i := range v.needs {
		v.paces[i] = int32(min(mostPace-1, 8+problem.MulDiv(v.best[i]+v.rebates[i], 8, mean)))
	}
	v.moving = append(v.moving[:0], v.clients...)
	for i := range v.rows {
		entry := v.firstRow() + i
		v.paces[entry] = v.paceOf(&v.rows[i])
		v.moving = append(v.moving, int32(entry))
	}
	for _, p := range v.pickies {
		first := int32(len(v.needs)) + p.firstSpot
		for entry := first; entry <= first+int32(len(v.endsOf(p.vertex))); entry++ {
			v.paces[entry] = min(v.paces[p.vertex]*bonusPace/100, mostPace)
			v.moving = append(v.moving, entry)
		}
	}
}

func (v *volume) paceOf(r *row) int32 {
	var sum int64
	for _, client := range r.Switches {
		sum += int64(v.paces[client])
	}
	return int32(max(1, min(mostPace, sum*int64(r.Pace)/100/int64(len(r.Switches)))))
}

// face points the direction along the shortfalls of the last evaluation, and forgets all choices before it.
func (v *volume) face() {
	v.take(v.best, v.shortfall)
	for _, i := range v.moving {
		v.average[i] = max(v.shortfall[i], -mostShortfall) << fineBits
	}
	v.add(&v.table, One)
}

// liftOf is the lift that goes with a sum over the rewards, weighted by their paces.
func liftOf(sum, paces int64) int64 {
	return max(-mostShortfall, min(mostShortfall, sum/max(paces, 1)*meanLift/100))
}
