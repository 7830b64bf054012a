package bound

import (
	"terraform-provider-coreplan/internal/solver/lagrange/volume"
	"terraform-provider-coreplan/internal/solver/problem"
)

// rows is the cuts that are dualized on a layout. The multiplier of each is added to the costs
// of the arcs and options that it counts, so the subproblems know nothing of them.
type rows struct {
	layout *layout
	all    []row

	constant int64 // the sum of μ * rhs
	nonzeros int
	norm     int64  // bounds what multipliers of 1 can add to any sum in the bound, or take from it
	isSite   []bool // by switch; scratch, and false between uses
}

// row is a cut in the indices of a layout.
type row struct {
	*Cut
	arcs  []int32
	terms []Term
	rate  int64 // its multiplier over its unit, as the costs have it
}

// sign is that of the coefficients of the row's arcs.
func (r *row) sign() int64 {
	if r.IsOutflow {
		return -1
	}
	return 1
}

func (r *row) norm() int64 {
	norm := max(r.RHS, -r.RHS)
	for _, v := range r.Switches {
		norm += 2 * r.WeightOf(v)
	}
	for _, t := range r.terms {
		norm += int64(max(t.Coefficient, -t.Coefficient))
	}
	return norm/r.Unit + 1
}

// weightOf is [Cut.WeightOf] for an arc.
func (rs *rows) weightOf(r *row, arc int32) int64 {
	if r.Weights == nil {
		return 1
	}
	return int64(r.Weights[rs.layout.arcs.Clients[arc]])
}

// add dualizes a cut with a multiplier of 0, and returns the steps that it took.
func (rs *rows) add(cut *Cut) (steps int) {
	r := row{Cut: cut}
	if spare := rs.all[len(rs.all):cap(rs.all)]; len(spare) > 0 {
		r.arcs = spare[0].arcs[:0]
		r.terms = spare[0].terms[:0]
	}
	for _, site := range cut.Sites {
		rs.isSite[site] = true
	}
	for _, v := range cut.Switches {
		arcs := rs.layout.arcsFrom(v)
		for _, out := range arcs {
			if rs.isSite[out.site] != cut.IsOutflow {
				r.arcs = append(r.arcs, out.arc)
			}
		}
		steps += 1 + len(arcs)/2
	}
	for _, site := range cut.Sites {
		rs.isSite[site] = false
	}
	for _, t := range cut.Terms {
		if i := rs.layout.optionAt[t.Option]; i != none {
			r.terms = append(r.terms, Term{Option: i, Coefficient: t.Coefficient})
		}
	}
	rs.all = append(rs.all, r)
	rs.nonzeros += len(r.arcs) + len(r.terms) + len(r.Switches)
	rs.norm += r.norm()
	return steps + len(cut.Terms)
}

// clear drops all rows, and takes their multipliers out of the costs.
func (rs *rows) clear() {
	for i := range rs.all {
		rs.setRate(&rs.all[i], 0)
	}
	rs.all = rs.all[:0]
	rs.nonzeros = 0
	rs.norm = 0
}

// steps is the work of one pass over all rows.
func (rs *rows) steps() int { return rs.nonzeros/3 + 3*len(rs.all) }

// maxMultiplier keeps all sums within an int64.
func (rs *rows) maxMultiplier() int64 {
	return problem.MaxTotal / 4 / max(rs.norm, int64(len(rs.isSite)))
}

// apply puts a multiplier for each row into the costs.
func (rs *rows) apply(multipliers []int64) {
	for i := range rs.all {
		r := &rs.all[i]
		rs.setRate(r, multipliers[i]/r.Unit)
	}
}

func (rs *rows) setRate(r *row, rate int64) {
	l := rs.layout
	rise := rate - r.rate
	if rise == 0 {
		return
	}
	r.rate = rate
	rs.constant += rise * r.RHS
	forArc := rise * r.sign()
	for _, arc := range r.arcs {
		l.arcs.Costs[arc] += forArc * rs.weightOf(r, arc)
	}
	for _, t := range r.terms {
		l.options[t.Option].cost += rise * int64(t.Coefficient)
	}
	if r.IsOutflow {
		for _, v := range r.Switches {
			l.discounts[v] += rise * r.WeightOf(v)
		}
	}
}

// subgradient is by how many units the last solution violates a row, times One, with the part of
// the demand subgradient that is coupled to it. A violation is never rounded to 0.
func (rs *rows) subgradient(r *row, demand []int32) int32 {
	l := rs.layout
	var flow int64
	for _, arc := range r.arcs {
		flow += int64(l.arcs.Taken[arc]) * rs.weightOf(r, arc)
	}
	violation := flow*r.sign() - r.RHS
	for _, t := range r.terms {
		violation += int64(t.Coefficient) * int64(l.opened[t.Option])
	}
	var unserved int64
	for _, v := range r.Switches {
		unserved += int64(demand[v]) * r.WeightOf(v)
	}
	violation = violation*One + unserved/One*r.Coupling
	units := max(-volume.MaxSubgradient, min(violation/r.Unit, volume.MaxSubgradient))
	if violation > 0 {
		return int32(max(units, 1))
	}
	return int32(units)
}
