package envelope

import "slices"

// table holds the best choices of a piece of the network, by number of cores.
type table struct {
	first      int    // the number of cores in layers[0]
	layers     []part // some may be empty
	candidates int    // switches in it that may be cores
	bare       bool   // one switch that may be cabled
	prunedSize int    // its size when it was last pruned
}

// reset makes the table empty layers for the counts first to last, reusing its buffers.
func (t *table) reset(first, last int) {
	t.first = first
	t.layers = t.layers[:0]
	t.bare = false
	t.prunedSize = 0
	for range last - first + 1 {
		t.grow()
	}
}

func (t *table) grow() {
	n := len(t.layers)
	t.layers = slices.Grow(t.layers, 1)[:n+1]
	t.layers[n].clear()
}

func (t *table) last() int { return t.first + len(t.layers) - 1 }

func (t *table) size() int {
	size := len(t.layers)
	for i := range t.layers {
		size += t.layers[i].size()
	}
	return size
}

// trim drops empty layers from both ends.
func (t *table) trim() {
	for len(t.layers) > 0 && t.layers[len(t.layers)-1].size() == 0 {
		t.layers = t.layers[:len(t.layers)-1]
	}
	empty := 0
	for empty < len(t.layers) && t.layers[empty].size() == 0 {
		empty++
	}
	for i := empty; empty > 0 && i < len(t.layers); i++ {
		t.layers[i-empty], t.layers[i] = t.layers[i], t.layers[i-empty]
	}
	t.first += empty
	t.layers = t.layers[:len(t.layers)-empty]
}
