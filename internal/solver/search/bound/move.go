package bound

import (
	"math/bits"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
)

// step tries one set of prices. A new shortfall weighs at most mostBlend in the direction, once there have been a few.
func (v *volume) step(target int64, mostBlend int32) {
	if !v.move(target) {
		v.arrived = !v.cramped
		return
	}
	bound := v.evaluate(v.trial)
	v.take(v.trial, v.shortfall)
	v.age++
	v.steps += 4 * len(v.moving)

	p := v.compare()
	blend := p.blend(max(mostBlend, One/(v.age+1)))
	if bound <= v.bound && p.mixed > 0 { // a floor or a ceiling has bent the step, so the direction is of little use
		blend = max(blend, mostBlend/2)
	}
	if p.shortfalls == 0 && bound >= v.bound { // the choice is a plan, and costs its bound
		blend = One
		v.arrived = true
	}
	for _, i := range v.moving {
		difference := int64(v.shortfall[i]<<fineBits - v.average[i])
		v.average[i] += int32((difference*int64(blend) + One/2) >> oneBits)
	}
	v.add(&v.table, blend)

	if bound <= v.bound && !v.arrived {
		v.boldness = max(v.boldness*boldnessDown/100, leastBoldness)
		return
	}
	v.bound = bound
	v.cramped = v.cramped || slices.ContainsFunc(v.pickies, func(p picky) bool { return p.isOpen })
	v.best, v.trial = v.trial, v.best
	if p.mixed >= 0 {
		v.boldness = min(v.boldness*boldnessUp/100+1, mostBoldness)
	}
}

// products is the inner products of the direction and the shortfall, weighted by the paces and the lift.
type products struct{ directions, mixed, shortfalls int64 }

// compare first takes from the shortfall what no price could follow.
func (v *volume) compare() (p products) {
	var directions, shortfalls, paces int64 // sums over the rewards
	for n, i := range v.moving {
		shortfall := max(v.shortfall[i], -mostShortfall)
		isAtZero := v.trial[i] == 0 && !v.isBonus(i)
		if isAtZero {
			shortfall = max(shortfall, 0)
		}
		v.shortfall[i] = shortfall
		d := v.direction(i)
		s := int64(shortfall)
		pace := int64(v.paces[i])
		if isAtZero && d <= 0 && s == 0 {
			continue
		}
		p.directions += d * d * pace
		p.mixed += d * s * pace
		p.shortfalls += s * s * pace
		if n < len(v.clients) {
			directions += d * pace
			shortfalls += s * pace
			paces += pace
		}
	}
	p.directions += liftOf(directions, paces) * directions
	p.mixed += liftOf(directions, paces) * shortfalls
	p.shortfalls += liftOf(shortfalls, paces) * shortfalls
	return p
}

// blend is the weight of the shortfall that leaves the shortest direction, within limits.
func (p products) blend(most int32) int32 {
	least := most / blendRange
	spread := p.directions - 2*p.mixed + p.shortfalls
	switch {
	case p.directions <= p.mixed:
		return least
	case spread <= 0:
		return most
	}
	return int32(max(int64(least), min(int64(most), problem.MulDiv(p.directions-p.mixed, One, spread))))
}

// stride turns an entry of the direction into a change of its price.
type stride struct {
	factor int64
	shift  int
	lift   int64 // is added to the direction of each reward that is not resting
}

func (s stride) of(direction int64, pace int32) int64 {
	return s.factor * int64(pace) * direction >> s.shift
}

// isResting reports whether a price is 0, and would go no higher.
func (v *volume) isResting(i int32) bool {
	return v.best[i] == 0 && v.direction(i) <= 0 && !v.isBonus(i)
}

// strideTo is the stride that would raise the bound a part of the way to the target. It reports false if there is no direction.
func (v *volume) strideTo(target int64) (stride, bool) {
	var norm, sum, paces int64
	for n, i := range v.moving {
		if v.isResting(i) {
			continue
		}
		d := v.direction(i)
		pace := int64(v.paces[i])
		norm += d * d * pace
		if n < len(v.clients) {
			sum += d * pace
			paces += pace
		}
	}
	lift := liftOf(sum, paces)
	norm += lift * sum
	if norm <= 0 {
		return stride{}, false
	}
	// A price moves by length * One * pace * direction / norm. The factor keeps 32 bits.
	length := problem.MulDiv(target-v.bound, v.boldness, whole)
	shift := min(max(20+bits.Len64(uint64(norm))-bits.Len64(uint64(length)), 0), 50)
	factor := min(problem.MulDiv(length, One<<shift, norm), 1<<33)
	return stride{factor: factor, shift: shift, lift: lift}, true
}

// move sets the trial prices, or reports false if there is no direction. The rows go first, since their rebates lower the ceilings.
func (v *volume) move(target int64) bool {
	s, ok := v.strideTo(target)
	if !ok {
		return false
	}
	copy(v.trial, v.best)
	v.moveRows(s)
	v.chargeRows(v.trial)
	for _, i := range v.clients {
		direction := v.direction(i)
		if !v.isResting(i) {
			direction += s.lift
		}
		wanted := v.trial[i] + s.of(direction, v.paces[i])
		v.trial[i] = v.allowed(i, wanted)
		isHeldDown := wanted > v.trial[i] && v.best[i] >= v.trial[i]
		if isHeldDown && v.ceiling[i] < v.instance.mostReward {
			v.cramped = true
		}
	}
	v.moveBonuses(s)
	return true
}

// moveBonuses sets the trial bonuses. One that rises starts from where its site would begin to gain, since all below that is alike.
func (v *volume) moveBonuses(s stride) {
	most := v.instance.mostReward
	for _, p := range v.pickies {
		ends := v.endsOf(p.vertex)
		for j := -1; j < len(ends); j++ {
			spot := p.firstSpot + 1 + int32(j)
			i := int32(len(v.needs)) + spot
			bonus, direction := v.best[i], v.direction(i)
			if j >= 0 && direction > 0 {
				bonus = max(bonus, v.pairCost[ends[j].pair]+v.bonuses[spot]-v.best[p.vertex])
			}
			v.trial[i] = max(-most, min(bonus+s.of(direction, v.paces[i]), most))
		}
	}
}

// moveRows sets the trial prices of the rows, and lets the trial rewards of their switches follow.
func (v *volume) moveRows(s stride) {
	mostPrice := v.mostPrice()
	for n, i := range v.moving[len(v.clients):][:len(v.rows)] {
		price := v.best[i] + s.of(v.direction(i), v.paces[i])
		v.trial[i] = max(0, min(price, mostPrice))
		r := &v.rows[n]
		rise := (v.trial[i] - v.best[i]) / r.Unit
		follow := rise/One*r.Follow + rise%One*r.Follow/One // in two parts, so that it neither overflows nor is lost
		if follow == 0 {
			continue
		}
		for _, client := range r.Switches {
			if v.needs[client] > 0 {
				v.trial[client] += follow * r.AmountOf(client)
			}
		}
	}
}
