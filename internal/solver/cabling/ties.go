package cabling

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
)

// On a tree many cablings cost the same, so a rule picks one: in index order,
// each switch takes the nearest core, then the lowest index, that still lets the
// later switches complete an optimal cabling.
//
// The optimal cablings are exactly those in which every client pays its least
// with tolls, and every core with a toll is full. So a client can change cores
// if a chain of later clients, each as happy as before, closes the gap.

// Plan applies the rule and returns the result.
func (c *Cabling) Plan() (problem.Plan, error) {
	n := len(c.forest.Switches)
	plan := problem.Plan{Cost: c.Cost(), Cores: c.cores, Serving: slices.Repeat([]int{problem.None}, n), Distance: make([]int64, n)}
	ex := exchange{Cabling: c, options: make([][]int32, len(c.clients)), seen: make([]bool, len(c.cores))}
	for client := range c.clients {
		ex.options[client] = c.optionsOf(client)
	}
	for client, v := range c.clients {
		ex.pick(client)
		if !c.meter.Spend(len(c.cores)) {
			return problem.Plan{}, c.meter.Err()
		}
		plan.Serving[v], plan.Distance[v] = c.cores[c.serving[client]], c.lengths(client)[c.serving[client]]
	}
	return plan, nil
}

// optionsOf lists the cores at which a client pays its least, in order of preference.
func (c *Cabling) optionsOf(client int) []int32 {
	var options []int32
	lengths, least := c.lengths(client), c.tolled(client, c.serving[client])
	for core, length := range lengths {
		if length != outOfReach && c.tolled(client, core) == least {
			options = append(options, int32(core))
		}
	}
	slices.SortStableFunc(options, func(a, b int32) int { return cmp.Compare(lengths[a], lengths[b]) })
	return options
}

// exchange is the search for a chain of moves on behalf of one client.
type exchange struct {
	*Cabling
	options [][]int32

	client   int // it and all before it stay where they are
	vacated  int // the core that it left
	seen     []bool
	roomUsed bool
}

func (ex *exchange) pick(client int) {
	ex.client, ex.vacated, ex.roomUsed = client, ex.serving[client], false
	clear(ex.seen)
	for _, core := range ex.options[client] {
		if ex.makeRoom(int(core)) {
			ex.move(client, int(core))
			return
		}
	}
}

// makeRoom reports whether core can take one more client, and if so moves others to let it.
func (ex *exchange) makeRoom(core int) bool {
	if core == ex.vacated {
		return true
	}
	if ex.seen[core] {
		return false
	}
	ex.seen[core] = true
	if !ex.roomUsed && ex.hasRoom(core) {
		// This core grows, so one without a toll may shrink.
		ex.roomUsed = true
		if ex.toll[ex.vacated] == 0 {
			return true
		}
		for other, toll := range ex.toll {
			if toll == 0 && ex.makeRoom(other) {
				return true
			}
		}
	}
	for _, member := range ex.members[core] {
		if member <= ex.client || !ex.meter.Spend(len(ex.options[member])) {
			continue
		}
		for _, next := range ex.options[member] {
			if ex.makeRoom(int(next)) {
				ex.move(member, int(next))
				return true
			}
		}
	}
	return false
}
