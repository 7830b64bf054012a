package mesh

import (
	"cmp"
	"iter"
	"slices"

	"terraform-provider-coreplan/internal/queue"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/dijkstra"
	"terraform-provider-coreplan/internal/solver/work"
)

// stepsPerVisit is the work of settling a switch, beside that of its links.
const stepsPerVisit = 12

// Explorer finds the shortest paths from one switch at a time, and keeps its buffers between runs.
type Explorer struct {
	Steps int // of the last run

	mesh *Mesh
	run  dijkstra.Run
}

// NewExplorer makes an explorer for one goroutine.
func (m *Mesh) NewExplorer() *Explorer { return &Explorer{mesh: m, run: dijkstra.New(len(m.Switches))} }

// From yields the starts and then the other switches of their parts, each with its distance to the nearest start, nearest first.
// It takes time only for what is taken from it.
func (e *Explorer) From(starts ...int32) iter.Seq2[int32, int64] {
	return func(yield func(int32, int64) bool) {
		e.Steps = 0
		e.run.Restart(starts...)
		for v := e.run.Settle(); v != dijkstra.None; v = e.run.Settle() {
			distance := e.run.Labels[v].Length
			if !yield(v, distance) {
				return
			}
			arcs := e.mesh.Graph.Arcs(v)
			e.Steps += stepsPerVisit + len(arcs)
			for _, arc := range arcs {
				e.run.Relax(v, arc.To, dijkstra.Cost{Length: min(distance+e.mesh.Lengths[arc.Link], tooLong)})
			}
		}
	}
}

// CablesTo lays a switch's cables to some cores in its part, or keeps them: the shorter first, and then the one to the lower core.
func (e *Explorer) CablesTo(v int32, cores []int32) (cables []problem.Cable) {
	for _, cable := range e.mesh.BuiltFrom(v) {
		if slices.Contains(cores, cable.Core) {
			cables = append(cables, cable)
		}
	}
	for site, distance := range e.From(v) {
		if slices.Contains(cores, site) && !e.mesh.IsBuilt(v, site) {
			cables = append(cables, problem.Cable{Switch: v, Core: site, Distance: distance})
		}
		if len(cables) == len(cores) {
			break
		}
	}
	slices.SortFunc(cables, func(a, b problem.Cable) int {
		return cmp.Or(cmp.Compare(a.Distance, b.Distance), cmp.Compare(a.Core, b.Core))
	})
	return cables
}

const bytesPerLabel = 24

// Label is a source, by its index among the sources, and the distance to it.
type Label struct {
	Source   int32
	Distance int64
}

// Labels is, for each switch, its nearest sources: nearest first, and then the lowest.
type Labels struct {
	each   int
	counts []int32
	labels []Label
}

// Of lists the sources near v.
func (l *Labels) Of(v int32) []Label { return l.labels[int(v)*l.each:][:l.counts[v]] }

func (l *Labels) has(v, source int32) bool {
	return slices.ContainsFunc(l.Of(v), func(label Label) bool { return label.Source == source })
}

// Nearest finds up to k sources for every switch at once, in O(k m log m) time. It returns nil if the meter stops it.
func (m *Mesh) Nearest(sources []int, k int, meter *work.Meter) *Labels {
	n := len(m.Switches)
	if !meter.Hold(n*k, bytesPerLabel) {
		return nil
	}
	l := &Labels{each: k, counts: make([]int32, n), labels: make([]Label, n*k)}
	// A filter of 64 bits for each label tells most sources from those that a switch has.
	filters := make([]uint64, n*k)
	filter := func(v, source int32) (word *uint64, bit uint64) {
		return &filters[int(v)*k+int(source>>6)%k], 1 << (source & 63)
	}
	filterIsExact := len(sources) <= 64*k
	takes := func(v, source int32) bool {
		if int(l.counts[v]) >= k {
			return false
		}
		if word, bit := filter(v, source); *word&bit == 0 {
			return true
		}
		return !filterIsExact && !l.has(v, source)
	}
	var pending queue.Keyed
	for i, v := range sources {
		pending.Push(queue.Entry{ID: int64(i)<<32 | int64(v)})
	}
	for len(pending) > 0 {
		next := pending.Pop()
		source, v := int32(next.ID>>32), int32(next.ID)
		if !takes(v, source) {
			continue
		}
		l.labels[int(v)*k+int(l.counts[v])] = Label{source, next.Key}
		l.counts[v]++
		word, bit := filter(v, source)
		*word |= bit
		arcs := m.Graph.Arcs(v)
		for _, arc := range arcs {
			if takes(arc.To, source) {
				pending.Push(queue.Entry{Key: next.Key + m.Lengths[arc.Link], ID: int64(source)<<32 | int64(arc.To)})
			}
		}
		if !meter.Spend(2*stepsPerVisit + 2*len(arcs)) {
			return nil
		}
		if !meter.Hold(len(pending), 16) {
			return nil
		}
	}
	return l
}
