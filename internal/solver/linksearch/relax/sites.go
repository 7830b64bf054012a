package relax

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/lagrange/knapsack"
	"terraform-provider-coreplan/internal/solver/linksearch/commodity"
)

// The subproblem of a site is its best option, the clients for which that keeps a port, and its trunks.

func (r *relaxation) rootArc(site int32) int { return 2*len(r.Links) + int(site) }

// chooseSites solves the master over bounds on the values, again and again, until those of the sites that it opens are exact.
// It returns their sum, or reports false if the counts cannot be met.
func (r *relaxation) chooseSites(point []int64) (value int64, ok bool) {
	for i, v := range r.vertices {
		gain := r.arcGains[r.rootArc(v)]
		for _, index := range r.bySite[v] {
			gain += point[index]
		}
		first, end := r.OptionsAt(v)
		r.master.Sites[i].Value = slices.Min(r.values[first:end]) - gain
		r.sites[v].isExact = false
		r.steps += 4 + len(r.bySite[v])/2
	}
	for isExact := false; !isExact; {
		if !r.master.Solve() {
			return 0, false
		}
		isExact = true
		r.steps += r.master.Steps()
		for i, v := range r.vertices {
			s := &r.sites[v]
			s.isOpen = r.master.Sites[i].IsOpen
			if s.isOpen && !s.isExact {
				r.master.Sites[i].Value = r.solveSite(v, point)
				isExact = false
			}
		}
		if !r.mayGoOn() {
			return -commodity.Never, true
		}
	}
	for i, v := range r.vertices {
		if !r.sites[v].isOpen {
			continue
		}
		if r.master.Sites[i].Value >= commodity.Never/2 { // it has no trunks
			return 0, false
		}
		value += r.master.Sites[i].Value
		r.chosen[r.rootArc(v)] = One
		if r.sites[v].isJoined {
			r.chosen[r.rootArc(v)] = One / 2
		}
	}
	r.unrowed = slices.DeleteFunc(r.unrowed, func(w row) bool { return !r.flows(w.commodity) })
	return value, true
}

// solveSite returns the least value of a site's options, with what its trunks cost beyond those over the whole network.
func (r *relaxation) solveSite(v int32, point []int64) int64 {
	s := &r.sites[v]
	s.isExact = true
	best := int64(commodity.Never)
	try := func(option int32, isJoined bool, rootGain int64) {
		kept := len(s.members)
		var gain int64
		s.members, gain = r.fill(option, isJoined || !r.joinsCores, point, s.members)
		if value := r.values[option] - gain - rootGain; value < best {
			best, s.option, s.isJoined = value, option, isJoined
			s.members = slices.Delete(s.members, 0, kept)
		} else {
			s.members = s.members[:kept]
		}
	}
	rootGain := r.arcGains[r.rootArc(v)]
	for option, end := r.OptionsAt(v); option < end; option++ {
		try(option, false, rootGain)
		if r.joinsCores {
			try(option, true, (rootGain+1)/2)
		}
	}
	if k := commodity.TrunksOf(v); r.Commodities[k].Kind != commodity.Absent {
		best += r.route(k, point, r.TrunkCosts[v]) - r.TrunkCosts[v]
	}
	return best
}

// fill appends the rows for which an option keeps a port, and returns what it gains by them at most.
func (r *relaxation) fill(option int32, takesDual bool, point []int64, members []int32) (_ []int32, gain int64) {
	o := &r.Options[option]
	r.items = r.items[:0]
	for _, index := range r.bySite[o.Switch] {
		switch client := r.Commodities[r.rows[index].commodity].Source; {
		case int(client) == o.Switch:
			gain += point[index]
			members = append(members, index)
		case !takesDual && r.Need(int(client)) == 2 && len(r.BuiltFrom(client)) == 0: // a kept cable joins nothing
		case point[index] > 0:
			r.items = append(r.items, knapsack.Item{Gain: point[index], Load: r.LoadOf(client), ID: index})
		}
	}
	duals := knapsack.NewDuals(o.Room)
	members, most := r.knapsack.Fill(r.items, o.Room, int(min(o.Ports, int64(len(r.items)))), &duals, members)
	r.steps += 2 * len(r.bySite[o.Switch])
	return members, gain + most
}
