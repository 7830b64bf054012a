package bound

import (
	"slices"

	"terraform-provider-coreplan/internal/queue"
)

// An option takes its most rewarding cables, up to its ports.
//
// An option with k ports gains at most k * toll plus all that its cables gain beyond
// the toll, for any toll. That is exact if just k of them pass it. So one pass with the
// last toll prices most options well enough, and only those that are chosen need sorting.

// estimate values an option at its last toll.
func (e *evaluator) estimate(s *site, option int32, rewards []int64) {
	if e.instance.HasLoads() {
		e.estimateCarrying(s, option, rewards)
		return
	}
	o := &e.options[option]
	clients, costs := e.pairsOf(s)
	gain, passed := gainBeyond(o.toll, clients, costs, rewards)
	o.value = e.bareValue(s, o, rewards) - gain - int64(o.ports)*o.toll
	o.exact = passed == o.ports || passed < o.ports && o.toll == 0
}

// gainBeyond sums what the cables gain beyond a toll, and counts those that do. It is the search's innermost loop.
func gainBeyond(toll int64, clients []int32, costs, rewards []int64) (gain int64, passed int) {
	costs = costs[:len(clients)]
	for i, v := range clients {
		loss := costs[i] + toll - rewards[v]
		negative := loss >> 63
		gain -= loss & negative
		passed -= int(negative)
	}
	return gain, passed
}

// settle finds an option's toll, and with that its exact value.
func (e *evaluator) settle(s *site, option int32, rewards []int64) {
	if e.instance.HasLoads() {
		e.settleCarrying(s, option, rewards)
		return
	}
	o := &e.options[option]
	clients, costs := e.pairsOf(s)
	e.losses = resized(e.losses, len(clients)+1)
	losses := e.losses
	count := 0
	for i, v := range clients {
		losses[count] = costs[i] - rewards[v]
		count -= int(losses[count] >> 63)
	}
	losses = losses[:count]
	e.steps += 4 + len(clients)/2

	o.toll = 0
	if count > o.ports {
		queue.Partition(losses, o.ports)
		o.toll = -losses[o.ports]
		losses = losses[:o.ports]
		if o.ports > 0 { // half way to the last cable that gets a port, so that it holds longest
			o.toll += (-slices.Max(losses) - o.toll) / 2
		}
		e.steps += 8 + 2*count
	}
	o.exact = true
	o.value = e.bareValue(s, o, rewards)
	for _, loss := range losses {
		o.value += loss
	}
}

// takeMembers marks the cables of a site's best option, which is exact, and takes each off its switch's shortfall.
func (e *evaluator) takeMembers(s *site, rewards []int64, shortfalls []int32) {
	if e.instance.HasLoads() {
		e.takeCarried(s, shortfalls)
		return
	}
	o := &e.options[s.best]
	clients, costs := e.pairsOf(s)
	taken := e.pairTaken[s.firstPair:s.endPair]
	free := o.ports
	for i, v := range clients {
		passes := uint8(uint64(costs[i]+o.toll-rewards[v]) >> 63)
		taken[i] = passes
		shortfalls[v] -= int32(passes) * One
		free -= int(passes)
	}
	e.steps += 4 + len(clients)/2
	if o.toll == 0 {
		return
	}
	for i := 0; i < len(clients) && free > 0; i++ {
		if v := clients[i]; rewards[v]-costs[i] == o.toll {
			taken[i] = 1
			shortfalls[v] -= One
			free--
		}
	}
}
