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
	Lines  int     // that run over it, or to it
	Lost   int     // the other switches that are cut off
	Listed []int32 // those of them that were to be listed, in that order
}

// Losses has one for each part that a line runs over or to, in no set order. It counts the switches of
// all, in time that does not depend on how many parts cut each off, and names those of listed.
func (d *Ducts) Losses(lines []Line, all, listed []Exposure) []Loss {
	losses := make([]Loss, len(d.parts)+1) // at first, each count is the step from the one before
	for _, line := range lines {
		start := only(d.sites[line.From])
		for first, end := range line.Parts.without(start).spans() {
			losses[first].Lines++
			losses[end].Lines--
		}
	}
	for _, e := range all {
		for first, end := range e.Fatal.spans() {
			losses[first].Lost++
			losses[end].Lost--
		}
	}
	for place, part := range d.parts {
		losses[place].Part = part
		losses[place+1].Lines += losses[place].Lines
		losses[place+1].Lost += losses[place].Lost
	}
	for _, e := range listed {
		for first, end := range e.Fatal.spans() {
			for place := first; place < end; place++ {
				losses[place].Listed = append(losses[place].Listed, e.Switch)
			}
		}
	}
	return slices.DeleteFunc(losses, func(loss Loss) bool { return loss.Lines == 0 })
}
