package packing

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/coresearch/local"
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
)

const none = -1

// layout is some cores and some cables to them. It logs its changes, so that they can be taken back.
type layout struct {
	instance  *bound.Instance
	loads     []int64 // by switch, and 0 without loads
	penalties []int64 // by switch: for each cable that it lacks
	switches  []state
	count     int // of cores
	version   int // of the set of cores

	bill    local.Bill
	cables  int64 // their cost
	missing int   // cables
	penalty int64 // for those
	log     []change
	steps   int // that the meter has not yet been told of
}

// state is one switch, as a client and as a site.
type state struct {
	uplinks
	option      int32 // or none
	room, ports int64 // that are left
	members     []int32
}

// uplinks is a switch's cables so far.
type uplinks struct {
	cables [2]cable
	laid   int
	money  int64
}

// cable is one of the offers to a switch.
type cable struct {
	site, rank int32
	cost       int64 // alone, and on the shortest route
}

// change is what a switch was before.
type change struct {
	uplinks
	v, option int32
}

func (l *layout) cost() int64 { return l.bill.Charge(l.instance) + l.cables + l.penalty }

func (l *layout) isFeasible() bool { return l.missing == 0 && l.bill.Fits(l.instance) }

// restart makes a layout of some cores without cables.
func (l *layout) restart(options []int32) {
	*l = layout{instance: l.instance, loads: l.loads, penalties: l.penalties, switches: l.switches, version: l.version + 1, log: l.log[:0], steps: l.steps}
	for v := range int32(len(l.switches)) {
		l.switches[v] = state{option: none, members: l.switches[v].members[:0]}
		l.account(v, 1)
	}
	for _, option := range options {
		l.put(l.instance.SiteOf(option), option, uplinks{})
	}
}

func (l *layout) isCore(v int32) bool { return l.switches[v].option != none }

// lacks is how many more cables a switch needs.
func (l *layout) lacks(v int32) int {
	if l.isCore(v) {
		return 0
	}
	return l.instance.Need(int(v)) - l.switches[v].laid
}

func (l *layout) fits(v, site int32) bool {
	return l.switches[site].room >= l.loads[v] && l.switches[site].ports > 0
}

func (l *layout) isOverfull(site int32) bool {
	return l.switches[site].room < 0 || l.switches[site].ports < 0
}

// occupy takes room and a port at a core for a switch, or with a sign of -1 gives them back.
func (l *layout) occupy(site, v int32, sign int64) {
	l.switches[site].room -= sign * l.loads[v]
	l.switches[site].ports -= sign
}

// set gives a switch an option, or none, and uplinks.
func (l *layout) set(v, option int32, w uplinks) {
	l.log = append(l.log, change{v: v, option: l.switches[v].option, uplinks: l.switches[v].uplinks})
	l.put(v, option, w)
}

// undo takes back all changes since the log had some length.
func (l *layout) undo(length int) {
	for _, c := range slices.Backward(l.log[length:]) {
		l.put(c.v, c.option, c.uplinks)
	}
	l.log = l.log[:length]
}

func (l *layout) put(v, option int32, w uplinks) {
	s := &l.switches[v]
	l.account(v, -1)
	for _, c := range s.cables[:s.laid] {
		core := &l.switches[c.site]
		l.steps += work.Scan(len(core.members))
		core.members = slices.DeleteFunc(core.members, func(u int32) bool { return u == v })
	}
	if (option == none) != (s.option == none) {
		l.version++
	}
	s.option = option
	s.uplinks = w
	for _, c := range s.cables[:s.laid] {
		core := &l.switches[c.site]
		core.members = append(core.members, v)
	}
	l.account(v, 1)
}

// account adds a switch to the sums, or with a sign of -1 takes it off them.
func (l *layout) account(v int32, sign int64) {
	s := &l.switches[v]
	l.missing += int(sign) * l.lacks(v)
	l.penalty += sign * int64(l.lacks(v)) * l.penalties[v]
	l.cables += sign * s.money
	for _, c := range s.cables[:s.laid] {
		l.occupy(c.site, v, sign)
	}
	if s.option == none {
		return
	}
	o := &l.instance.Options[s.option]
	l.count += int(sign)
	l.bill.Cost += sign * o.Cost
	l.bill.Capped += sign * o.Capped
	s.room += sign * min(o.Room, problem.MaxTotal)
	s.ports += sign * min(o.Ports, problem.MaxTotal)
}

func (w uplinks) has(site int32) bool {
	return w.laid > 0 && w.cables[0].site == site || w.laid > 1 && w.cables[1].site == site
}

// without is some uplinks less the cable to a site.
func (w uplinks) without(site int32) uplinks {
	if w.laid == 1 {
		return uplinks{}
	}
	other := w.cables[0]
	if other.site == site {
		other = w.cables[1]
	}
	return uplinks{cables: [2]cable{other}, laid: 1, money: other.cost}
}
