package failure

import "terraform-provider-coreplan/internal/graph"

// Line is a cable from a switch to its core, or a trunk from a core to its gateway.
type Line struct {
	From, To int32
	Parts    Parts // on its route, both ends included
}

// Along is the line on a route, in which no switch comes twice.
func (d *Ducts) Along(route []int32) Line {
	var bounds []int32
	first := route[0] // of the current span
	for i, v := range route[1:] {
		previous := route[i]
		if !d.areInRow(previous, v) {
			bounds = d.appendSpan(bounds, first, previous)
			bounds = d.appendLink(bounds, previous, v)
			first = v
		}
	}
	last := route[len(route)-1]
	bounds = d.appendSpan(bounds, first, last)
	return Line{From: route[0], To: last, Parts: partsWithin(bounds)}
}

// appendSpan adds the bounds of the places from one switch to another.
func (d *Ducts) appendSpan(bounds []int32, u, v int32) []int32 {
	return append(bounds, min(d.sites[u], d.sites[v]), max(d.sites[u], d.sites[v])+1)
}

func (d *Ducts) appendLink(bounds []int32, u, v int32) []int32 {
	place := d.placeOfLink(u, v)
	return append(bounds, place, place+1)
}

// Tracer finds the lines that lie in a forest of ways, a whole span at a step.
type Tracer struct {
	ducts  *Ducts
	forest graph.Forest
	far    []int32 // for each switch, the highest above it to which all places are in a row
}

// NewTracer has no forest yet.
func (d *Ducts) NewTracer() *Tracer { return &Tracer{ducts: d, far: make([]int32, len(d.sites))} }

// Follow turns to a forest, whose switches come in order, each after its parent. It takes time in their number.
func (t *Tracer) Follow(forest graph.Forest, order []int32) {
	t.forest = forest
	for _, v := range order {
		t.far[v] = v
		parent := forest[v]
		if parent != graph.Root && t.ducts.areInRow(v, parent) {
			t.far[v] = t.far[parent]
		}
	}
}

// Over is the line that climbs the forest from one switch to top, and descends to another.
func (t *Tracer) Over(from, top, to int32) Line {
	up := t.climb(from, top)
	down := t.climb(to, top)
	return Line{From: from, To: to, Parts: up.or(down)}
}

func (t *Tracer) climb(v, top int32) Parts {
	d := t.ducts
	var bounds []int32
	for !t.isInSpan(v, top) {
		far := t.far[v]
		bounds = d.appendSpan(bounds, v, far)
		v = t.forest[far]
		bounds = d.appendLink(bounds, far, v)
	}
	return partsWithin(d.appendSpan(bounds, v, top))
}

// isInSpan reports whether top lies between v and the far end of its span.
func (t *Tracer) isInSpan(v, top int32) bool {
	sites := t.ducts.sites
	near := sites[v]
	far := sites[t.far[v]]
	return min(near, far) <= sites[top] && sites[top] <= max(near, far)
}
