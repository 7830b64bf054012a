package bound

import "terraform-provider-coreplan/internal/solver/knapsack"

// With loads, an option's members are a knapsack. As with ports alone, its last tolls price it
// in one pass, and the knapsack is solved only for those that may be chosen.

// hold is what an option has beside its ports.
type hold struct {
	room     int64
	tolls    knapsack.Tolls
	from, to int32 // its members among those of the last evaluation, once it is exact
}

// carrier is the evaluator's part for loads.
type carrier struct {
	knapsack knapsack.Solver
	items    []knapsack.Item
	members  []int32 // pairs
}

// estimateCarrying is estimate with loads.
func (e *evaluator) estimateCarrying(s *site, option int32, rewards []int64) {
	o := &e.options[option]
	h := &e.holds[option]
	clients, costs := e.pairsOf(s)
	loads := e.pairLoad[s.firstPair:s.endPair]
	gain := h.tolls.Of(h.room, o.ports)
	for i, v := range clients {
		gain += max(rewards[v]-costs[i]-h.tolls.On(loads[i]), 0)
	}
	o.value = e.bareValue(s, o, rewards) - gain
	o.exact = false
	e.steps += len(clients) / 4
}

// settleCarrying is settle with loads. A cable that is laid is a member whatever it gains.
func (e *evaluator) settleCarrying(s *site, option int32, rewards []int64) {
	o := &e.options[option]
	h := &e.holds[option]
	room := h.room
	ports := o.ports
	o.value = e.bareValue(s, o, rewards)
	h.from = int32(len(e.members))
	e.items = e.items[:0]
	for pair := s.firstPair; pair < s.endPair; pair++ {
		v := e.pairClient[pair]
		gain := rewards[v] - e.pairCost[pair]
		switch {
		case e.pairLaid[pair]:
			if gain > 0 || !e.instance.IsDiverse(v) { // one with ways pays for a loss itself
				o.value -= gain
			}
			room -= e.pairLoad[pair]
			ports--
			e.members = append(e.members, pair)
		case gain > 0:
			e.items = append(e.items, knapsack.Item{Gain: gain, Load: e.pairLoad[pair], ID: pair})
		}
	}
	var most int64
	e.members, most = e.knapsack.Fill(e.items, room, ports, &h.tolls, e.members)
	h.to = int32(len(e.members))
	o.value -= most
	o.exact = true
	e.steps += int(s.endPair-s.firstPair) + e.knapsack.Steps
	e.knapsack.Steps = 0
}

// takeCarried is takeMembers with loads.
func (e *evaluator) takeCarried(s *site, shortfalls []int32) {
	h := &e.holds[s.best]
	for _, pair := range e.members[h.from:h.to] {
		e.pairTaken[pair] = 1
		shortfalls[e.pairClient[pair]] -= One
	}
	e.steps += 4 + int(h.to-h.from)
}
