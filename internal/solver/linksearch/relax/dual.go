package relax

import "terraform-provider-coreplan/internal/solver/lagrange/volume"

// These make a relaxation a [volume.Dual]. The subproblem of a link is here too: its better direction, or none.

// Move implements [volume.Dual].
func (r *relaxation) Move(trial, centre, step []int64) {
	most := r.Most()
	for i := range trial {
		trial[i] = max(0, min(centre[i]+step[i], most))
	}
}

// Evaluate implements [volume.Dual].
func (r *relaxation) Evaluate(point []int64) int64 {
	clear(r.uses)
	clear(r.chosen)
	r.unrowed = r.unrowed[:0]
	value := r.collect(point) + r.chooseLinks()
	cables, ok := r.routeCables(point)
	if !ok {
		return Pruned
	}
	cores, ok := r.chooseSites(point)
	if !ok {
		return Pruned
	}
	return value + cables + cores
}

// collect hands each multiplier to the links and the options that gain it, but for the ports. It returns the constant of the cuts.
func (r *relaxation) collect(point []int64) (constant int64) {
	clear(r.arcGains)
	for e, k := range r.Links {
		r.reduced[e] = k.Price
	}
	for o := range r.values {
		r.values[o] = r.OptionCosts[o] + r.TrunkCosts[r.Options[o].Switch]
	}
	r.steps += 2*len(r.rows) + 3*len(r.Links) + 2*len(r.values)
	for i, multiplier := range point {
		switch w := &r.rows[i]; {
		case multiplier == 0:
		case w.cut != nil:
			rate := multiplier / w.cut.Unit
			constant -= rate * w.cut.RHS
			for _, arc := range w.cut.arcs {
				r.arcGains[arc] += rate
			}
			for _, t := range w.cut.Terms {
				r.values[t.Option] += rate * int64(t.Coefficient)
			}
			r.steps += (len(w.cut.arcs) + len(w.cut.Terms)) / 2
		case int(w.variable) < len(r.Links):
			r.reduced[w.variable] -= multiplier * r.capacity(w)
		}
	}
	return constant
}

// chooseLinks gives each link its better direction, and takes those that gain more than their price.
func (r *relaxation) chooseLinks() (value int64) {
	for e := range r.Links {
		arc := 2 * e
		if r.arcGains[arc+1] > r.arcGains[arc] {
			arc++
		}
		r.reduced[e] -= r.arcGains[arc]
		if state := r.states[e]; state == Open || state == Undecided && r.reduced[e] < 0 {
			r.chosen[arc] = One
			value += r.reduced[e]
		}
	}
	return value
}

// Subgradient implements [volume.Dual].
func (r *relaxation) Subgradient(_ []int64, subgradient []int32) {
	r.steps += 3 * len(r.rows)
	for i := range r.rows {
		w := &r.rows[i]
		if w.cut != nil {
			subgradient[i] = r.violation(w.cut)
			continue
		}
		subgradient[i] = 0
		if r.flows(w.commodity) {
			subgradient[i] = int32(r.uses[i]) * One
		}
		if int(w.variable) < len(r.Links) && r.isChosen(int(w.variable)) {
			subgradient[i] -= int32(r.capacity(w)) * One
		}
	}
	for _, v := range r.vertices {
		for i := 0; r.sites[v].isOpen && i < len(r.sites[v].members); i++ {
			subgradient[r.sites[v].members[i]] -= One
		}
	}
}

func (r *relaxation) violation(c *cut) int32 {
	violation := -c.RHS * One
	for _, arc := range c.arcs {
		violation -= int64(r.chosen[arc])
	}
	for _, t := range c.Terms {
		if s := &r.sites[r.SiteOf(t.Option)]; s.isOpen && s.option == t.Option {
			violation += int64(t.Coefficient) * One
		}
	}
	r.steps += (len(c.arcs) + len(c.Terms)) / 2
	return int32(max(-volume.MaxSubgradient, min(violation/c.Unit, volume.MaxSubgradient)))
}

// Average implements [volume.Dual].
func (r *relaxation) Average(alpha int32) {
	for arc, chosen := range r.chosen {
		r.arcFractions.blend(arc, chosen, alpha)
	}
	for e := range r.Links {
		r.fractions.blend(e, r.chosen[2*e]+r.chosen[2*e+1], alpha)
	}
	var counts [maxSizes]int32
	for v := range r.sites {
		s := &r.sites[v]
		var open int32
		for i := 0; s.isOpen && i < len(r.sizes) && r.sizes[i] <= r.Options[s.option].Size; i++ {
			open = One
			counts[i] += One
		}
		r.fractions.blend(len(r.Links)+v, open, alpha)
	}
	for i := range r.sizes {
		r.fractions.blend(len(r.states)+i, counts[i], alpha)
	}
	r.steps += len(r.fractions) + len(r.arcFractions)
}
