package search

import (
	"math"
	"sync"

	"terraform-provider-coreplan/internal/solver/diverse"
	"terraform-provider-coreplan/internal/solver/mesh"
	"terraform-provider-coreplan/internal/solver/search/bound"
	"terraform-provider-coreplan/internal/solver/search/cuts"
	"terraform-provider-coreplan/internal/solver/search/local"
	"terraform-provider-coreplan/internal/solver/search/packing"
	"terraform-provider-coreplan/internal/solver/search/paired"
	"terraform-provider-coreplan/internal/solver/work"
)

// The search runs on two lanes. Each job goes to a lane by its number alone, and results are
// taken in order, so the outcome and the count of work are the same on any number of processors.

const laneCount = 2

// lane is what one goroutine works with.
type lane struct {
	lists   bound.Lists
	climber *bound.Climber
	pricer  pricer
	meter   *work.Meter
}

// pricer turns sets of cores into plans. The methods are those of [paired.Pricer], but see [packing.Packer.Price].
type pricer interface {
	Price(start local.Start, limit int64, meter *work.Meter) (local.Plan, bool)
	Guess(start local.Start, limit int64, meter *work.Meter) (local.Plan, bool)
	Improve(start local.Start, scope local.Scope, aim local.Aim, meter *work.Meter) (local.Plan, bool)
}

// lanes serve all searches on one instance.
type lanes struct {
	instance *bound.Instance
	meter    *work.Meter
	all      []*lane
	pairs    []*diverse.Prices // of each lane, if they have them
	held     int               // the bytes of all nodes that wait
}

func newLanes(in *bound.Instance, meter *work.Meter) *lanes {
	ls := &lanes{instance: in, meter: meter}
	ls.add(in.NewNear())
	return ls
}

func (ls *lanes) add(near *mesh.Near) {
	in := ls.instance
	var cutter bound.Cutter
	if finders := cuts.NewFinders(in, near); len(finders) > 0 {
		cutter = finders
	}
	l := &lane{lists: in.ListsOn(near)}
	l.climber = bound.NewClimber(in, l.lists, cutter)
	switch {
	case in.HasLoads():
		l.pricer = packing.NewPacker(in, l.lists)
	case l.lists.Pairs != nil:
		l.pricer = paired.NewPricer(in, l.lists)
	default:
		l.pricer = local.NewPricer(in, near)
	}
	if l.lists.Pairs != nil {
		ls.pairs = append(ls.pairs, l.lists.Pairs)
		l.lists.Pairs.Learn(ls.pairs[0])
	}
	ls.all = append(ls.all, l)
}

// run does so many jobs, and reports whether the meter let them finish.
func (ls *lanes) run(jobs int, do func(l *lane, job int)) bool {
	for len(ls.all) < min(jobs, laneCount) {
		ls.add(ls.all[0].lists.Near.Clone())
	}
	share := func(first int) {
		for job := first; job < jobs; job += laneCount {
			do(ls.all[first], job)
		}
	}
	var wait sync.WaitGroup
	helpers := ls.all[1:max(1, min(jobs, laneCount))]
	for i, l := range helpers {
		l.meter = ls.meter.Branch(math.MaxInt64)
		wait.Go(func() { share(i + 1) })
	}
	ls.all[0].meter = ls.meter
	share(0)
	wait.Wait()
	diverse.Share(ls.pairs)
	for _, l := range helpers {
		ls.meter.Merge(l.meter)
	}
	if !ls.meter.Spend(0) { // the lanes together may have passed the limit
		return false
	}
	return ls.meter.Err() == nil
}
