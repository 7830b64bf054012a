package graph

// Ancestry finds where two vertices' paths to their root meet, in O(log n) time. Each
// vertex has one far jump up beside its parent, laid out as in a skew-binary list (Myers, 1983).
type Ancestry struct {
	forest      Forest
	level, jump []int32
}

// NewAncestry takes a forest, and its vertices with each parent before its children.
func NewAncestry(f Forest, order []int32) *Ancestry {
	a := &Ancestry{forest: f, level: make([]int32, len(f)), jump: make([]int32, len(f))}
	for _, v := range order {
		parent := f[v]
		if parent == Root {
			a.jump[v] = v
			continue
		}
		a.level[v] = a.level[parent] + 1
		a.jump[v] = parent
		if far := a.jump[parent]; a.level[parent]-a.level[far] == a.level[far]-a.level[a.jump[far]] {
			a.jump[v] = a.jump[far]
		}
	}
	return a
}

// Meet is the lowest vertex above both u and v, which have one root.
func (a *Ancestry) Meet(u, v int32) int32 {
	if a.level[u] < a.level[v] {
		u, v = v, u
	}
	for a.level[u] > a.level[v] {
		if far := a.jump[u]; a.level[far] >= a.level[v] {
			u = far
		} else {
			u = a.forest[u]
		}
	}
	for u != v {
		if a.jump[u] != a.jump[v] {
			u, v = a.jump[u], a.jump[v]
		} else {
			u, v = a.forest[u], a.forest[v]
		}
	}
	return u
}
