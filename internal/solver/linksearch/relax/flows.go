package relax

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/linksearch/commodity"
	"terraform-provider-coreplan/internal/solver/work"
)

// The subproblem of a commodity is its cheapest flow, with the multipliers of its rows as tolls.

// routeCables returns the cost of all cables, or reports false if some switch can have none.
func (r *relaxation) routeCables(point []int64) (cost int64, ok bool) {
	for v := range int32(len(r.Switches)) {
		k := commodity.CablesOf(v)
		if r.Commodities[k].Kind == commodity.Absent || r.stateOf(v) == Open {
			continue
		}
		own := r.route(k, point, 0)
		if own >= commodity.Never {
			return 0, false
		}
		cost += own
	}
	return cost, true
}

// route returns the cost of a commodity's cheapest flow, and counts its uses. If that is below a floor, or the meter stops it, it returns the floor, which has no uses.
func (r *relaxation) route(k int32, point []int64, floor int64) int64 {
	if !r.mayGoOn() {
		return floor
	}
	c := &r.Commodities[k]
	links := int32(len(r.Links))
	r.setTolls(k, point)
	defer r.setTolls(k, nil)
	limit := int64(commodity.Never)
	if !c.IsTrunk {
		limit = r.siteTolls[c.Source] // to be a core
	}
	paths, cost := r.router.Route(c, &r.tolls, limit, r.meter)
	if cost < floor {
		return floor
	}
	if paths == nil && cost < commodity.Never {
		r.use(row{commodity: k, variable: links + c.Source})
	}
	first := len(r.unrowed)
	for i, path := range paths {
		if !c.IsTrunk {
			r.use(row{commodity: k, variable: links + path.End})
		}
		use := row{commodity: k}
		if c.Kind == commodity.Dual {
			use.path = int8(i)
		}
		for _, use.variable = range path.Links {
			mayRepeat := i > 0 && r.capacity(&use) > 1
			if mayRepeat {
				r.steps += work.Scan(len(r.unrowed) - first)
			}
			if !mayRepeat || !slices.Contains(r.unrowed[first:], use) {
				r.use(use)
			}
		}
	}
	return cost
}

// capacity is how many paths of a row's commodity may use its link.
func (r *relaxation) capacity(w *row) int64 {
	if r.Commodities[w.commodity].Kind == commodity.Disjoint && r.IsBridge(w.variable) {
		return 2
	}
	return 1
}

// setTolls makes the multipliers of a commodity's rows the tolls. Without a point, it clears them.
func (r *relaxation) setTolls(k int32, point []int64) {
	r.steps += 2 + 2*len(r.byCommodity[k])
	for _, index := range r.byCommodity[k] {
		w := &r.rows[index]
		toll, at := int64(0), int32(0)
		if point != nil {
			toll, at = point[index], index+1
		}
		r.rowAt[w.path][w.variable] = at
		if site := int(w.variable) - len(r.Links); site >= 0 {
			r.siteTolls[site] = toll
		} else {
			r.tolls.Links[w.path][w.variable] = toll
		}
	}
}

func (r *relaxation) use(w row) {
	r.steps += 2
	if at := r.rowAt[w.path][w.variable]; at > 0 {
		r.uses[at-1]++
	} else if int(w.variable) >= len(r.Links) || !r.isChosen(int(w.variable)) {
		r.unrowed = append(r.unrowed, w)
	}
}

// flows is false of the trunks of a site that was tried, and stays closed.
func (r *relaxation) flows(k int32) bool {
	c := &r.Commodities[k]
	return !c.IsTrunk || r.sites[c.Source].isOpen
}
