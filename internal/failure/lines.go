package failure

import "terraform-provider-coreplan/internal/graph"

// Line is a cable from a switch to its core, or a trunk from a core to its gateway.
type Line struct {
	From, To int32
	Parts    Parts // on its route, both ends included
}

// Tracer finds the lines along some routes, a whole span at a step.
type Tracer struct {
	ducts  *Ducts
	routes *graph.Paths
	far    []int32 // for each node of the routes, the highest above it to which all places are in a row
}

// NewTracer takes time in the nodes of the routes. No switch comes twice on the way from a node to its root.
func (d *Ducts) NewTracer(routes *graph.Paths) *Tracer {
	t := &Tracer{ducts: d, routes: routes, far: make([]int32, len(routes.Parents))}
	for node, parent := range routes.Parents {
		t.far[node] = int32(node)
		if parent != graph.Root && d.areInRow(routes.Vertices[node], routes.Vertices[parent]) {
			t.far[node] = t.far[parent]
		}
	}
	return t
}

// Line is that of one of the routes.
func (t *Tracer) Line(route int) Line {
	path := t.routes.All[route]
	up := t.climb(path.From, path.Top)
	down := t.climb(path.To, path.Top)
	return Line{From: t.routes.Vertices[path.From], To: t.routes.Vertices[path.To], Parts: up.or(down)}
}

func (t *Tracer) climb(node, top int32) Parts {
	var bounds []int32
	for !t.isInSpan(node, top) {
		far := t.far[node]
		bounds = t.appendSpan(bounds, node, far)
		node = t.routes.Parents[far]
		link := t.ducts.placeOfLink(t.routes.Vertices[far], t.routes.Vertices[node])
		bounds = append(bounds, link, link+1)
	}
	return partsWithin(t.appendSpan(bounds, node, top))
}

func (t *Tracer) placeOf(node int32) int32 { return t.ducts.sites[t.routes.Vertices[node]] }

// appendSpan adds the bounds of the places from one node to another.
func (t *Tracer) appendSpan(bounds []int32, a, b int32) []int32 {
	return append(bounds, min(t.placeOf(a), t.placeOf(b)), max(t.placeOf(a), t.placeOf(b))+1)
}

// isInSpan reports whether top lies between a node and the far end of its span.
func (t *Tracer) isInSpan(node, top int32) bool {
	near := t.placeOf(node)
	far := t.placeOf(t.far[node])
	return min(near, far) <= t.placeOf(top) && t.placeOf(top) <= max(near, far)
}
