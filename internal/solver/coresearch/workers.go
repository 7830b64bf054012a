package coresearch

import (
	"terraform-provider-coreplan/internal/solver/branch"
	"terraform-provider-coreplan/internal/solver/coresearch/assign"
	"terraform-provider-coreplan/internal/solver/coresearch/cuts"
	"terraform-provider-coreplan/internal/solver/coresearch/local"
	"terraform-provider-coreplan/internal/solver/coresearch/packing"
	"terraform-provider-coreplan/internal/solver/coresearch/paired"
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/routing/diverse"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

// worker is what one lane works with.
type worker struct {
	lists    bound.Lists
	bounder  *bound.Bounder
	exact    exactPricer // nil with loads, where the search itself branches on the cables
	quick    quickPricer
	local    *local.Search
	annealer *local.Annealer // only with loads or diverse routes
	meter    *work.Meter
}

// exactPricer finds the cheapest cables to some cores, and reports false only if no plan with them costs at most limit.
type exactPricer interface {
	Cheapest(options []int32, limit int64, meter *work.Meter) (local.Plan, bool)
}

// quickPricer finds good cables to some cores, and may miss better ones, or all that cost at most limit.
type quickPricer interface {
	Guess(start local.Start, limit int64, meter *work.Meter) (local.Plan, bool)
}

// workers serve all searches on one instance.
type workers struct {
	instance *bound.Instance
	meter    *work.Meter
	all      []*worker
	pairs    []*diverse.Prices // of each worker, if they have them
	waiting  branch.Memory     // of the nodes of all trees, open or parked
}

func newWorkers(in *bound.Instance, meter *work.Meter) *workers {
	ws := &workers{instance: in, meter: meter, waiting: branch.Memory{Meter: meter}}
	ws.add(in.NewNear())
	return ws
}

func (ws *workers) add(near *mesh.Near) {
	in := ws.instance
	var separator bound.Separator
	if separators := cuts.NewSeparators(in, near); len(separators) > 0 {
		separator = separators
	}
	w := &worker{lists: in.ListsOn(near)}
	w.bounder = bound.NewBounder(in, w.lists, separator)
	var cabling local.Cabling
	switch {
	case in.HasLoads():
		packer := packing.NewPacker(in, w.lists)
		w.quick, cabling = packer, packer
		w.annealer = local.NewAnnealer(in, near, packer)
	case w.lists.Pairs != nil:
		pricer := paired.NewPricer(in, w.lists)
		packer := packing.NewPacker(in, w.lists)
		w.exact, w.quick, cabling = pricer, pricer, packer
		w.annealer = local.NewAnnealer(in, near, packer)
	default:
		pricer := assign.NewPricer(in, near)
		w.exact, w.quick, cabling = pricer, pricer, pricer
	}
	w.local = local.NewSearch(in, near, cabling)
	if w.lists.Pairs != nil {
		ws.pairs = append(ws.pairs, w.lists.Pairs)
		w.lists.Pairs.Learn(ws.pairs[0])
	}
	ws.all = append(ws.all, w)
}

// run does so many jobs, and reports whether the meter let them finish.
func (ws *workers) run(jobs int, do func(w *worker, job int)) bool {
	lanes := min(jobs, work.Lanes)
	for len(ws.all) < lanes {
		ws.add(ws.all[0].lists.Near.Clone())
	}
	defer diverse.Share(ws.pairs)
	return ws.meter.InLanes(lanes, func(lane int, meter *work.Meter) {
		ws.all[lane].meter = meter
		for job := lane; job < jobs; job += work.Lanes {
			do(ws.all[lane], job)
		}
	})
}
