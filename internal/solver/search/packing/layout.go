package packing

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/search/bound"
)

const none = -1

// layout is some cores and some cables to them. It logs its changes, so that they can be taken back.
type layout struct {
	instance *bound.Instance
	switches []state
	count    int // of cores
	version  int // of the set of cores

	missing, money, capped int64
	log                    []change
}

// state is one switch, as a client and as a site.
type state struct {
	way
	option      int32 // or none
	room, ports int64 // that are left
	members     []int32
}

// way is a switch's cables so far.
type way struct {
	cables [2]cable
	laid   int
	money  int64
}

// cable is one of the offers to a switch.
type cable struct {
	site, rank int32
	cost       int64 // alone, and on the shortest way
}

// change is what a switch was before.
type change struct {
	way
	v, option int32
}

// score orders layouts. One with nothing missing and nothing overspent is a plan.
type score struct{ missing, overspent, money int64 }

func (s score) isWhole() bool { return s.missing == 0 && s.overspent == 0 }

func (s score) beats(other score) bool {
	order := cmp.Or(
		cmp.Compare(s.missing, other.missing),
		cmp.Compare(s.overspent, other.overspent),
		cmp.Compare(s.money, other.money),
	)
	return order < 0
}

func (l *layout) score() score {
	s := score{missing: l.missing, money: l.money}
	if budget := l.instance.MaxUpgradeCost; budget != nil {
		s.overspent = max(l.capped-*budget, 0)
	}
	return s
}

// restart makes a layout of some cores without cables.
func (l *layout) restart(options []int32) {
	*l = layout{instance: l.instance, switches: l.switches, version: l.version + 1, log: l.log[:0]}
	for v := range int32(len(l.switches)) {
		l.switches[v] = state{option: none, members: l.switches[v].members[:0]}
		l.missing += l.lack(v)
	}
	for _, option := range options {
		l.put(l.instance.SiteOf(option), option, way{})
	}
}

func (l *layout) isCore(v int32) bool { return l.switches[v].option != none }

func (l *layout) isRequired(v int32) bool { return l.instance.Switches[v].Role == problem.Required }

// lacks is how many more cables a switch needs.
func (l *layout) lacks(v int32) int {
	if l.isCore(v) {
		return 0
	}
	return l.instance.Need(int(v)) - l.switches[v].laid
}

// lack weighs the cables that a switch lacks by their load.
func (l *layout) lack(v int32) int64 { return int64(l.lacks(v)) * (l.instance.Loads[v] + 1) }

func (l *layout) fits(v, site int32) bool {
	return l.switches[site].room >= l.instance.Loads[v] && l.switches[site].ports > 0
}

func (l *layout) isOverfull(site int32) bool {
	return l.switches[site].room < 0 || l.switches[site].ports < 0
}

// occupy takes room and a port at a core for a switch, or with a sign of -1 gives them back.
func (l *layout) occupy(site, v int32, sign int64) {
	l.switches[site].room -= sign * l.instance.Loads[v]
	l.switches[site].ports -= sign
}

// set gives a switch an option, or none, and a way.
func (l *layout) set(v, option int32, w way) {
	l.log = append(l.log, change{v: v, option: l.switches[v].option, way: l.switches[v].way})
	l.put(v, option, w)
}

// undo takes back all changes since the log had some length.
func (l *layout) undo(length int) {
	for _, c := range slices.Backward(l.log[length:]) {
		l.put(c.v, c.option, c.way)
	}
	l.log = l.log[:length]
}

func (l *layout) put(v, option int32, w way) {
	s := &l.switches[v]
	l.account(v, -1)
	for _, c := range s.cables[:s.laid] {
		core := &l.switches[c.site]
		core.members = slices.DeleteFunc(core.members, func(u int32) bool { return u == v })
	}
	if (option == none) != (s.option == none) {
		l.version++
	}
	s.option = option
	s.way = w
	for _, c := range s.cables[:s.laid] {
		core := &l.switches[c.site]
		core.members = append(core.members, v)
	}
	l.account(v, 1)
}

// account adds a switch to the sums, or with a sign of -1 takes it off them.
func (l *layout) account(v int32, sign int64) {
	s := &l.switches[v]
	l.missing += sign * l.lack(v)
	l.money += sign * s.money
	for _, c := range s.cables[:s.laid] {
		l.occupy(c.site, v, sign)
	}
	if s.option == none {
		return
	}
	o := &l.instance.Options[s.option]
	l.count += int(sign)
	l.money += sign * o.Cost
	l.capped += sign * o.Capped
	s.room += sign * o.Room
	s.ports += sign * o.Ports
}

func (w way) has(site int32) bool {
	return w.laid > 0 && w.cables[0].site == site || w.laid > 1 && w.cables[1].site == site
}

// without is a way less its cable to a site.
func (w way) without(site int32) way {
	if w.laid == 1 {
		return way{}
	}
	other := w.cables[0]
	if other.site == site {
		other = w.cables[1]
	}
	return way{cables: [2]cable{other}, laid: 1, money: other.cost}
}
