package bound

import (
	"terraform-provider-coreplan/internal/solver/lagrange/volume"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tuning"
)

// dual is a relaxation as a [volume.Dual]. It says which multipliers there are, how fast each moves, and where it may go.
type dual struct {
	relaxation *relaxation
	primal     primal

	needsArcs bool // a demand multiplier has been held back by its cap, or a pair that is left out has been wanted

	point  []int64
	axes   []volume.Axis
	scales []int16 // by switch
}

// Evaluate implements [volume.Dual].
func (d *dual) Evaluate(point []int64) int64 { return d.relaxation.evaluate(point) }

// Subgradient implements [volume.Dual].
func (d *dual) Subgradient(point []int64, subgradient []int32) {
	d.relaxation.subgradient(point, subgradient)
}

// Average implements [volume.Dual].
func (d *dual) Average(alpha int32) { d.primal.add(alpha) }

// start returns the allowed point that is nearest to a node's multipliers, with its axes. The rows have been dualized.
func (d *dual) start(node *Node, rows []Row) ([]int64, []volume.Axis) {
	r := d.relaxation
	d.point = append(d.point[:0], node.Demand...)
	d.point = r.pairs.appendByCopy(d.point, node.Linking)
	for _, row := range rows {
		d.point = append(d.point, min(row.Multiplier, r.rows.maxMultiplier()))
	}
	r.rows.apply(d.point[r.firstRow():])
	for v, need := range r.layout.needs {
		if need == 0 {
			d.point[v] = 0
		} else {
			d.point[v] = d.allowed(int32(v), d.point[v])
		}
	}
	d.setAxes()
	return d.point, d.axes
}

// allowed is the nearest demand multiplier that, with the client's discount, lies between 0 and its cap.
func (d *dual) allowed(v int32, multiplier int64) int64 {
	l := d.relaxation.layout
	return max(0, min(multiplier+l.discounts[v], l.caps[v])) - l.discounts[v]
}

// setAxes lets a demand multiplier move faster the higher it is, and each other multiplier as fast as those of its switches.
func (d *dual) setAxes() {
	r := d.relaxation
	l := r.layout
	var total int64
	for _, v := range l.clients {
		total += d.point[v] + l.discounts[v]
	}
	mean := total/int64(max(1, len(l.clients))) + 1
	d.scales = d.scales[:0]
	for v, discount := range l.discounts {
		d.scales = append(d.scales, int16(min(volume.MaxScale-1, 8+problem.MulDiv(d.point[v]+discount, 8, mean))))
	}
	d.axes = d.axes[:0]
	add := func(index int, scale int64, kind volume.Kind) {
		d.axes = append(d.axes, volume.Axis{Index: int32(index), Scale: int16(max(1, min(scale, volume.MaxScale))), Kind: kind})
	}
	for _, v := range l.clients {
		add(int(v), int64(d.scales[v]), volume.Lifted)
	}
	for _, c := range r.pairs.clients {
		for i := range 1 + len(l.arcsFrom(c.vertex)) {
			add(len(l.needs)+int(c.firstCopy)+i, int64(d.scales[c.vertex])*tuning.LinkingScale/100, volume.Free)
		}
	}
	for i, row := range r.rows.all {
		var sum int64
		for _, v := range row.Switches {
			sum += int64(d.scales[v])
		}
		add(r.firstRow()+i, sum*int64(row.StepScale)/100/int64(len(row.Switches)), volume.Nonnegative)
	}
}

// Move implements [volume.Dual]. The rows go first, since their discounts lower the caps.
func (d *dual) Move(trial, centre, step []int64) {
	l := d.relaxation.layout
	copy(trial, centre)
	d.moveRows(trial, step)
	for _, v := range l.clients {
		wanted := trial[v] + step[v]
		trial[v] = d.allowed(v, wanted)
		isHeldBack := wanted > trial[v] && centre[v] >= trial[v]
		if isHeldBack && l.caps[v] < l.instance.maxMultiplier {
			d.needsArcs = true
		}
	}
	d.moveLinking(trial, centre, step)
}

// moveRows moves the multipliers of the rows, and the demand multipliers that are coupled to them.
func (d *dual) moveRows(point, step []int64) {
	r := d.relaxation
	demand, _, rows := split(r, point)
	most := r.rows.maxMultiplier()
	for i, before := range rows {
		row := &r.rows.all[i]
		rows[i] = max(0, min(before+step[r.firstRow()+i], most))
		rise := (rows[i] - before) / row.Unit
		coupled := rise/One*row.Coupling + rise%One*row.Coupling/One // in two parts, so that it neither overflows nor is lost
		if coupled == 0 {
			continue
		}
		for _, v := range row.Switches {
			if r.layout.needs[v] > 0 {
				demand[v] += coupled * row.WeightOf(v)
			}
		}
	}
	r.rows.apply(rows)
}

// moveLinking moves the multipliers of the copies. One that rises starts from where its site would begin to gain, since L is flat below that.
func (d *dual) moveLinking(trial, centre, step []int64) {
	r := d.relaxation
	l := r.layout
	_, linking, _ := split(r, trial)
	step = step[len(l.needs):]
	most := l.instance.maxMultiplier
	for _, c := range r.pairs.clients {
		for j, out := range l.arcsFrom(c.vertex) {
			if z := c.copyOf(j); step[z] > 0 {
				linking[z] = max(linking[z], l.arcs.Costs[out.arc]+r.pairs.applied[z]-centre[c.vertex])
			}
		}
	}
	for z := range linking {
		linking[z] = max(-most, min(linking[z]+step[z], most))
	}
}
