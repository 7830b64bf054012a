package anneal

import (
	"iter"
	"slices"

	"terraform-provider-coreplan/internal/solver/linksearch/commodity"
	"terraform-provider-coreplan/internal/solver/tuning"
)

// move is a change to the cores and the links. Any part of it may be none.
type move struct {
	opens         int32 // an option, which is charged for while the flows are laid
	closes        int32 // a core
	removes, adds int32 // links: one may not be used, and the other seems paid for
}

// lifted is a commodity that a trial lays anew, and the flow that it had.
type lifted struct {
	commodity int32
	old       flow
}

// lift takes a commodity's flow away, once.
func (a *annealer) lift(k int32) {
	if a.isLifted[k] {
		return
	}
	a.isLifted[k] = true
	a.count(k, -1)
	a.lifted = slices.Grow(a.lifted, 1)[:len(a.lifted)+1]
	last := &a.lifted[len(a.lifted)-1]
	last.commodity = k
	last.old, a.flows[k] = a.flows[k], flow{paths: last.old.paths[:0]}
}

func (a *annealer) liftSwitch(v int32) {
	a.lift(commodity.CablesOf(v))
	a.lift(commodity.TrunksOf(v))
}

// try makes a move, and lays anew the flows that it breaks and those nearby. It takes all that back unless it adds less than an allowance.
func (a *annealer) try(m move, allowance int64) {
	limit := a.cost + allowance
	opened := int32(none)
	if m.opens != none && !a.isCore(a.SiteOf(m.opens)) {
		opened = a.SiteOf(m.opens)
	}
	a.ruin(m)
	isAccepted := a.recreate(m, limit)
	if m.opens != none {
		a.sites[a.SiteOf(m.opens)].leastOption = 0
		a.refit(a.SiteOf(m.opens))
	}
	for _, e := range [...]int32{m.removes, m.adds} {
		if e != none && a.paths[e] == 0 {
			a.tolls.Links[0][e] = a.prices[e]
		}
	}
	if isAccepted && a.cost < limit && (a.MaxUpgradeCost == nil || a.capped <= *a.MaxUpgradeCost) {
		a.commit()
	} else {
		a.undo(opened, m.closes)
	}
	for _, l := range a.lifted {
		a.isLifted[l.commodity] = false
	}
	a.lifted = a.lifted[:0]
}

func (a *annealer) ruin(m move) {
	if m.removes != none {
		for _, k := range a.users[m.removes] {
			a.lift(k)
		}
	}
	for _, v := range a.near {
		a.lift(commodity.CablesOf(v))
		if a.random.IntN(2) == 0 {
			a.lift(commodity.TrunksOf(v))
		}
	}
	if m.closes != none {
		a.liftSwitch(m.closes)
		for _, k := range a.users[len(a.Links)+int(m.closes)] {
			a.lift(k)
		}
		a.setOption(m.closes, none)
	}
	if m.opens != none {
		v := a.SiteOf(m.opens)
		a.liftSwitch(v)
		a.sites[v].leastOption = m.opens
		if a.fit(v, a.sites[v].cables, a.sites[v].load) == none {
			a.sites[v].leastOption = 0
		}
		a.refit(v)
	}
	if m.adds != none && a.paths[m.adds] == 0 {
		a.tolls.Links[0][m.adds] = 0
	}
	if m.removes != none {
		a.tolls.Links[0][m.removes] = commodity.Never
	}
}

// recreate lays the lifted commodities in a random order, each at its marginal cost. It gives up once they would pass a limit.
func (a *annealer) recreate(m move, limit int64) bool {
	a.random.Shuffle(len(a.lifted), func(i, j int) { a.lifted[i], a.lifted[j] = a.lifted[j], a.lifted[i] })
	var expected int64
	for _, l := range a.lifted {
		expected += a.expected(l)
	}
	if m.opens != none {
		first, _ := a.OptionsAt(a.SiteOf(m.opens))
		expected -= a.optionCosts[m.opens] - a.optionCosts[first]
	}
	for _, l := range a.lifted {
		if !a.isNeeded(l.commodity) {
			continue
		}
		expected -= a.expected(l)
		left := limit - a.cost - expected
		if a.Commodities[l.commodity].Kind != commodity.Single { // each of two paths sees the whole price of a link that they share
			left *= 2
		}
		if left <= 0 || !a.lay(l.commodity, &a.tolls, left) {
			return false
		}
	}
	return true
}

// expected is what a lifted commodity is taken to cost again, at least.
func (a *annealer) expected(l lifted) int64 {
	switch c := &a.Commodities[l.commodity]; {
	case !a.isNeeded(l.commodity):
		return 0
	case c.IsTrunk:
		floor := a.TrunkCosts[c.Source]
		return floor + max(l.old.cost-floor, 0)/100*tuning.ExpectedCost
	}
	return l.old.cost / 100 * tuning.ExpectedCost
}

func (a *annealer) commit() {
	for i := range a.lifted {
		l := &a.lifted[i]
		for variable := range a.uses(l.commodity, &l.old) {
			users := a.users[variable]
			users[slices.Index(users, l.commodity)] = users[len(users)-1]
			a.users[variable] = users[:len(users)-1]
			a.steps += 2 + len(users)/4
		}
		a.enlist(l.commodity)
	}
}

func (a *annealer) enlist(k int32) {
	for variable := range a.uses(k, &a.flows[k]) {
		a.users[variable] = append(a.users[variable], k)
	}
}

// uses yields the links of a flow, and the cores at which it ends, as indices of users.
func (a *annealer) uses(k int32, f *flow) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for _, path := range f.paths {
			for _, e := range path.Links {
				if !yield(e) {
					return
				}
			}
			if !a.Commodities[k].IsTrunk && !yield(int32(len(a.Links))+path.End) {
				return
			}
		}
	}
}

func (a *annealer) undo(opened, closed int32) {
	for _, l := range a.lifted {
		a.count(l.commodity, -1)
	}
	if opened != none {
		a.setOption(opened, none)
	}
	if closed != none {
		a.refit(closed)
	}
	for i := range a.lifted {
		l := &a.lifted[i]
		l.old, a.flows[l.commodity] = a.flows[l.commodity], l.old
		a.count(l.commodity, 1)
	}
}
