// Package failure finds what the loss of one link or one site does to a plan.
//
// It does not try each loss. A core stops working at the loss of its own site, or of a part that all its trunks
// share. A cable is of no use at the loss of a part on its route, or of one that stops its core. A switch is cut
// off by the parts at whose loss all its cables are of no use. These are unions and intersections of [Parts], which
// take time in the number of spans, and so at most in the length of the routes.
package failure

import (
	"cmp"
	"slices"
)

// Exposure is a switch, and the links and other sites whose loss cuts it off.
type Exposure struct {
	Switch int32
	Fatal  Parts
}

// Exposures has one for each switch from which a cable or a trunk starts, ascending. The lines from one switch are next to each other.
func (d *Ducts) Exposures(cables, trunks []Line) []Exposure {
	cores := d.shared(trunks, func(trunk Line) Parts { return trunk.Parts })
	stoppedBy := make(map[int32]Parts, len(cores))
	for _, core := range cores {
		stoppedBy[core.Switch] = core.Fatal
	}
	members := d.shared(cables, func(cable Line) Parts { return cable.Parts.or(stoppedBy[cable.To]) })
	all := slices.Concat(members, cores)
	slices.SortFunc(all, func(a, b Exposure) int { return cmp.Compare(a.Switch, b.Switch) })
	return all
}

// shared finds, for each switch, what all its lines depend on.
func (d *Ducts) shared(lines []Line, needs func(Line) Parts) (exposures []Exposure) {
	for i, line := range lines {
		if i > 0 && lines[i-1].From == line.From {
			last := &exposures[len(exposures)-1]
			last.Fatal = last.Fatal.and(needs(line))
			continue
		}
		own := only(d.sites[line.From])
		exposures = append(exposures, Exposure{line.From, needs(line).without(own)})
	}
	return exposures
}

// Loss is what the loss of one part does.
type Loss struct {
	Part
	Lines    int // that run over it, or to it
	Lost     int // the other switches that are cut off
	Critical int // those of them that are critical
}

// Losses has one for each part that a line runs over or to, in no set order. The critical
// exposures are some of all. Its time does not depend on how many parts cut each switch off.
func (d *Ducts) Losses(lines []Line, all, critical []Exposure) []Loss {
	carried := d.newCounter()
	for _, line := range lines {
		start := only(d.sites[line.From])
		carried.add(line.Parts.without(start))
	}
	lineCounts := carried.totals()
	lostCounts := d.countFatal(all)
	criticalCounts := d.countFatal(critical)
	var losses []Loss
	for place, part := range d.parts {
		if lineCounts[place] > 0 {
			losses = append(losses, Loss{part, lineCounts[place], lostCounts[place], criticalCounts[place]})
		}
	}
	return losses
}

// counter counts the sets that each place is in. It holds each count as the step from the one before.
type counter []int

func (d *Ducts) newCounter() counter { return make(counter, len(d.parts)+1) }

func (c counter) add(parts Parts) {
	for first, end := range parts.spans() {
		c[first]++
		c[end]--
	}
}

// totals uses the counter up.
func (c counter) totals() []int {
	for place := 1; place < len(c); place++ {
		c[place] += c[place-1]
	}
	return c
}

func (d *Ducts) countFatal(exposures []Exposure) []int {
	c := d.newCounter()
	for _, e := range exposures {
		c.add(e.Fatal)
	}
	return c.totals()
}

// Victims lists, for each part, the switches of some exposures that its loss cuts off, in the order given.
// In a deep network that is quadratic in its size.
func (d *Ducts) Victims(exposures []Exposure) map[Part][]int32 {
	byPlace := make([][]int32, len(d.parts))
	for _, e := range exposures {
		for first, end := range e.Fatal.spans() {
			for place := first; place < end; place++ {
				byPlace[place] = append(byPlace[place], e.Switch)
			}
		}
	}
	victims := map[Part][]int32{}
	for place, switches := range byPlace {
		if switches != nil {
			victims[d.parts[place]] = switches
		}
	}
	return victims
}
