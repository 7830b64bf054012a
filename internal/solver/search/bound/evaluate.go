package bound

import (
	"math"
	"slices"

	"terraform-provider-coreplan/internal/queue"
	"terraform-provider-coreplan/internal/solver/problem"
)

// An option with k ports gains at most k * toll plus all that its cables gain beyond
// the toll, for any toll. That is exact if just k of them pass it. So one pass with the
// last toll prices most options well enough, and only those that are chosen need sorting.

// evaluator gives the bound for one set of rewards after another.
type evaluator struct {
	table
	chooser
	instance *Instance
	gains    []int64 // scratch
	steps    int
}

// hopeless stands for a bound so low that it could overflow.
const hopeless = -2 * problem.MaxTotal

// evaluate returns the bound for some rewards, and leaves the best sites chosen.
func (e *evaluator) evaluate(rewards []int64) int64 {
	for i := range e.sites {
		e.price(&e.sites[i], rewards)
	}
	e.steps += len(e.pairCost)*len(e.options)/len(e.sites)/4 + 2*len(e.options)
	for settled := false; !settled; {
		if !e.choose(e.sites) {
			return Impossible
		}
		settled = true
		for i := range e.sites {
			if s := &e.sites[i]; s.chosen && !e.options[s.best].exact {
				before := s.value
				e.sharpen(s, rewards)
				settled = settled && s.value == before
			}
		}
		e.steps += 3 * len(e.sites)
	}
	var bound int64
	for _, v := range e.clients {
		bound += rewards[v] * int64(e.needs[v]/One)
	}
	if limit := e.instance.MaxUpgradeCost; limit != nil {
		bound -= min(problem.MulDiv(*limit, rewards[len(rewards)-1], e.instance.dearest), problem.MaxTotal) + 1
	}
	for i := range e.sites {
		if e.sites[i].chosen {
			bound = max(bound+e.sites[i].value, hopeless)
			if bound == hopeless {
				break
			}
		}
	}
	return bound
}

// fixedValue is what an option adds before its cables.
func (e *evaluator) fixedValue(s *site, o *option, rewards []int64) int64 {
	value := o.cost - rewards[s.vertex]*int64(e.needs[s.vertex]/One)
	if premium := rewards[len(rewards)-1]; premium > 0 {
		value += problem.MulDiv(e.instance.Options[o.index].Cost, premium, e.instance.dearest)
	}
	return value
}

// price values a site's options at their last tolls, or exactly if it was chosen last time.
func (e *evaluator) price(s *site, rewards []int64) {
	clients, costs := e.pairsOf(s)
	s.value = math.MaxInt64
	for i := s.firstOption; i < s.endOption; i++ {
		o := &e.options[i]
		gain, passed := gainBeyond(o.toll, clients, costs, rewards)
		o.value = e.fixedValue(s, o, rewards) - gain - int64(o.ports)*o.toll
		o.exact = passed == o.ports || passed < o.ports && o.toll == 0
		if o.value < s.value {
			s.best, s.value = i, o.value
		}
	}
	if s.chosen {
		e.sharpen(s, rewards)
	}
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

// sharpen makes the value of a site exact.
func (e *evaluator) sharpen(s *site, rewards []int64) {
	for !e.options[s.best].exact {
		e.settleToll(s, &e.options[s.best], rewards)
		s.value = math.MaxInt64
		for i := s.firstOption; i < s.endOption; i++ {
			if e.options[i].value < s.value {
				s.best, s.value = i, e.options[i].value
			}
		}
	}
}

func (e *evaluator) settleToll(s *site, o *option, rewards []int64) {
	clients, costs := e.pairsOf(s)
	losses := resized(e.gains, len(clients)+1)
	e.gains = losses
	count := 0
	for i, v := range clients {
		losses[count] = costs[i] - rewards[v]
		count -= int(losses[count] >> 63)
	}
	losses = losses[:count]
	e.steps += len(clients) / 2
	o.toll = 0
	o.exact = true
	if count > o.ports {
		queue.Partition(losses, o.ports)
		e.steps += count
		o.toll = -losses[o.ports]
		losses = losses[:o.ports]
		if o.ports > 0 { // half way to the last cable that gets a port, so that it holds longest
			o.toll += (-slices.Max(losses) - o.toll) / 2
		}
	}
	o.value = e.fixedValue(s, o, rewards)
	for _, loss := range losses {
		o.value += loss
	}
}

// shortfalls writes how many cables each switch lacks under the chosen sites, and last
// how far those pass the cap on money. It is a subgradient of the bound, times One.
func (e *evaluator) shortfalls(rewards []int64, dst []int32) {
	copy(dst, e.needs)
	var spent int64
	for i := range e.sites {
		s := &e.sites[i]
		if !s.chosen {
			continue
		}
		o := &e.options[s.best]
		dst[s.vertex] -= e.needs[s.vertex]
		spent += e.instance.Options[o.index].Cost
		clients, costs := e.pairsOf(s)
		free := o.ports
		for j, v := range clients {
			passes := int32((costs[j] + o.toll - rewards[v]) >> 63)
			dst[v] -= One & passes
			free += int(passes)
		}
		for j := 0; j < len(clients) && free > 0 && o.toll > 0; j++ {
			if rewards[clients[j]]-costs[j] == o.toll {
				dst[clients[j]] -= One
				free--
			}
		}
		e.steps += len(clients) / 3
	}
	dst[len(dst)-1] = e.overspend(spent)
}

// overspend is how far some money passes the cap, in units of the dearest option, times One. It is negative below the cap.
func (e *evaluator) overspend(spent int64) int32 {
	limit := e.instance.MaxUpgradeCost
	if limit == nil {
		return 0
	}
	apart := max(spent-*limit, *limit-spent)
	scaled := int32(min(problem.MulDiv(apart, One, e.instance.dearest), mostShortfall))
	if spent > *limit {
		return max(scaled, 1)
	}
	return -scaled
}

// mostShortfall keeps the sums over a direction within an int64.
const mostShortfall = 64 * One
