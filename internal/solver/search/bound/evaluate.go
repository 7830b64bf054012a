package bound

import "terraform-provider-coreplan/internal/solver/problem"

// evaluator gives the bound for one set of prices after another. The prices are
// a reward for each switch, a bonus for each spot, and then a price for each row.
type evaluator struct {
	table
	chooser
	carrier
	losses []int64 // scratch
	steps  int     // that the meter has not yet been told of
}

// hopeless stands for a bound so low that it could overflow.
const hopeless = -2 * problem.MaxTotal

// evaluate returns the bound for some prices, and leaves the best sites chosen.
func (e *evaluator) evaluate(prices []int64) int64 {
	e.members = e.members[:0]
	e.chargeRows(prices)
	e.chargeBonuses(prices[len(e.needs):e.firstRow()])
	for i := range e.sites {
		e.value(&e.sites[i], prices)
	}
	e.steps += len(e.pairCost)*len(e.options)/len(e.sites)/4 + 3*len(e.options) + e.rowEntries/3 + 3*len(e.rows)
	for settled := false; !settled; {
		if !e.choose(e.sites) {
			return Impossible
		}
		settled = e.sharpenChosen(prices)
		e.steps += 3*len(e.sites) + 8*len(e.groups)
	}

	bound := -e.refund
	for _, v := range e.clients {
		bound += prices[v] * int64(e.needs[v])
	}
	for i := range e.pickies {
		p := &e.pickies[i]
		bound += e.takeWay(p, prices[p.vertex]) - 2*prices[p.vertex]
	}
	e.steps += 2*len(e.bonuses) + len(e.ways)/3
	for i := range e.sites {
		if e.sites[i].chosen {
			bound += e.sites[i].value
		}
		if bound <= hopeless {
			return hopeless
		}
	}
	return bound
}

// value estimates a site's options. If it was chosen last time, it will likely need its exact value.
func (e *evaluator) value(s *site, rewards []int64) {
	for i := s.firstOption; i < s.endOption; i++ {
		e.estimate(s, i, rewards)
	}
	e.pickOption(s)
	if s.chosen {
		e.sharpen(s, rewards)
	}
}

func (e *evaluator) pickOption(s *site) {
	s.best = s.firstOption
	for i := s.firstOption + 1; i < s.endOption; i++ {
		if e.options[i].value < e.options[s.best].value {
			s.best = i
		}
	}
	s.value = e.options[s.best].value
}

// sharpen makes the value of a site exact.
func (e *evaluator) sharpen(s *site, rewards []int64) {
	for !e.options[s.best].exact {
		e.settle(s, s.best, rewards)
		e.pickOption(s)
	}
}

// sharpenChosen makes the values of the chosen sites exact, and reports whether they all stay as they were.
func (e *evaluator) sharpenChosen(rewards []int64) (unchanged bool) {
	unchanged = true
	for i := range e.sites {
		s := &e.sites[i]
		if !s.chosen || e.options[s.best].exact {
			continue
		}
		before := s.value
		e.sharpen(s, rewards)
		unchanged = unchanged && s.value == before
	}
	return unchanged
}

// take marks what the chosen sites take. It writes how many cables each switch then lacks, what
// each spot lacks, and how far each row is passed. That is a subgradient of the bound, times One.
func (e *evaluator) take(prices []int64, shortfalls []int32) {
	clear(e.pairTaken)
	clear(e.optionTaken)
	for v, need := range e.needs {
		shortfalls[v] = need * One
	}
	for i := range e.sites {
		s := &e.sites[i]
		if s.chosen {
			e.optionTaken[s.best] = 1
			shortfalls[s.vertex] -= e.needs[s.vertex] * One
			e.takeMembers(s, prices, shortfalls)
		}
	}
	e.lacks(shortfalls[len(e.needs):])
	excesses := shortfalls[e.firstRow():]
	for i := range e.rows {
		excesses[i] = e.excess(&e.rows[i], shortfalls)
	}
	e.steps += e.rowEntries/3 + 3*len(e.rows)
}
