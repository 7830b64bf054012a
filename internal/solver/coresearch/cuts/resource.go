package cuts

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/lagrange/bound"
)

// resource says what a cable counts for, and how much of that a core takes. It counts either ports or load.
type resource struct {
	instance *bound.Instance

	// For load. Each is rounded down to whole units, so what fits still does.
	weights []int32 // by switch
	unit    int64
	mean    int64 // of the weights, and at least 1
	total   int64
}

// The mean load is about so many units, and the heaviest at most so many.
const (
	meanUnits = 128
	mostUnits = 2048
)

func resourceOfPorts(in *bound.Instance) resource { return resource{instance: in, mean: 1} }

func resourceOfLoads(in *bound.Instance) resource {
	mean, count := in.MeanLoad()
	g := resource{instance: in, unit: 1 + max(mean/meanUnits, slices.Max(in.Loads)/mostUnits)}
	for _, load := range in.Loads {
		g.weights = append(g.weights, int32(load/g.unit))
		g.total += load / g.unit
	}
	g.mean = max(g.total/max(count, 1), 1)
	return g
}

func (g *resource) countsLoad() bool { return g.weights != nil }

// weight is what one cable from a switch counts for.
func (g *resource) weight(v int32) int32 {
	if g.countsLoad() {
		return g.weights[v]
	}
	return 1
}

// need is what all of a switch's cables count for.
func (g *resource) need(v int32) int64 { return int64(g.instance.Need(int(v))) * int64(g.weight(v)) }

// size is what decides an option's cover. The zero value stands for no core.
type size struct {
	limit int64 // on what it takes
	saved int64 // of its own need, beside that
	own   int64 // what it cannot take, since it would be its own cable
}

// cover is the most need that a core can meet, where one cable from each client counts for so much together.
func (s size) cover(clients int64) int64 { return s.saved + min(s.limit, clients-s.own) }

func (g *resource) sizeOf(option int32) size {
	o := &g.instance.Options[option]
	v := int32(o.Switch)
	if !g.countsLoad() {
		return size{limit: min(o.Ports, int64(len(g.instance.Switches))), saved: g.need(v), own: min(g.need(v), 1)}
	}
	// Its own load is taken like a member's, so that like models are of one size wherever they are.
	maxLoad := o.Room + g.instance.Loads[v]
	return size{limit: min(maxLoad/g.unit, g.total), saved: max(g.need(v)-int64(g.weight(v)), 0)}
}
