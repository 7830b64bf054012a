package bound

import "terraform-provider-coreplan/internal/solver/tuning"

// The multipliers of the capacity row and of the quotas are about as large as the cost of a core, and branching may change them by as much.
// Subgradient steps would take very long to get there, along a narrow ridge. But those rows count only options, so no subproblem
// depends on their multipliers, and a line search on them costs only solutions of the master. It runs once, before a node's ascent.

// searchRows improves the multipliers of the capacity row and of the quotas before it, from the point that
// was evaluated last. The search is nested: each multiplier of the capacity row is tried with the best of the others.
func (r *relaxation) searchRows(point []int64, quotas int) {
	capacity := &r.rows.all[quotas]
	r.bisect(point, quotas, func() int64 {
		var correction int64
		for i := range quotas {
			correction += r.searchQuota(point, i, capacity)
		}
		return r.violationOf(capacity) + correction
	})
}

// searchQuota finds the multiplier of a quota. Where no solution of the master meets the quota exactly,
// a mixture of two does. It then returns how much more that mixture violates another row than the last solution does.
func (r *relaxation) searchQuota(point []int64, i int, other *row) int64 {
	type violations struct{ own, other int64 }
	var last, opposite violations
	r.bisect(point, i, func() int64 {
		next := violations{r.violationOf(&r.rows.all[i]), r.violationOf(other)}
		if next.own*last.own < 0 {
			opposite = last
		}
		last = next
		return next.own
	})
	if last.own*opposite.own >= 0 {
		return 0
	}
	return (opposite.other - last.other) * last.own / (last.own - opposite.own)
}

// bisect looks for the multiplier of a row at which the slope of L changes its sign. It first finds a bracket by ever longer strides.
func (r *relaxation) bisect(point []int64, i int, slope func() int64) {
	demand, _, multipliers := split(r, point)
	multiplier := &multipliers[i]
	most := r.rows.maxMultiplier()
	precision := r.layout.instance.dearestCore/tuning.LineSearchPrecision + 1
	low, high := int64(none), int64(none)
	for stride := precision; r.meter.Allows(r.steps); stride = min(4*stride, most) {
		switch rise := slope(); {
		case rise > 0 && *multiplier < most:
			low = *multiplier
		case rise < 0 && *multiplier > 0:
			high = *multiplier
		default:
			return
		}
		switch {
		case high == none:
			*multiplier = min(low+stride, most)
		case low == none:
			*multiplier = max(high-stride, 0)
		case high-low > precision:
			*multiplier = (low + high) / 2
		default:
			return
		}
		r.setMultiplier(&r.rows.all[i], *multiplier, demand)
	}
}

// violationOf is that of a row without arcs, by the last solution of the master.
func (r *relaxation) violationOf(row *row) int64 {
	l := r.layout
	violation := -row.RHS
	for _, t := range row.terms {
		at := l.siteAt[l.instance.SiteOf(l.options[t.Option].index)]
		if r.master.Sites[at].IsOpen && l.sites[at].best == t.Option {
			violation += int64(t.Coefficient)
		}
	}
	r.steps += len(row.terms)
	return violation
}

// setMultiplier changes that of a row without arcs, and solves the master again.
func (r *relaxation) setMultiplier(row *row, multiplier int64, demand []int64) {
	l := r.layout
	rise := multiplier/row.Unit - row.rate
	r.rows.setRate(row, multiplier/row.Unit)
	for _, t := range row.terms {
		l.options[t.Option].value += rise * int64(t.Coefficient)
	}
	for i := range l.sites {
		r.pickOption(i)
	}
	r.steps += len(row.terms) + len(l.options)
	r.solveMaster(demand)
}
