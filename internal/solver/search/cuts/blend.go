package cuts

import "terraform-provider-coreplan/internal/solver/search/bound"

// blend is the shares of a node, by switch.
type blend struct {
	instance   *bound.Instance
	cores      []int32       // how much of a core it is
	options    []int32       // by option of the instance
	sent       []int32       // its own cables together
	neighbours [][]neighbour // with an entry for each cable from it or to it
}

type neighbour struct{ other, share int32 }

func newBlend(in *bound.Instance) blend {
	n := len(in.Switches)
	return blend{
		instance:   in,
		cores:      make([]int32, n),
		options:    make([]int32, len(in.Options)),
		sent:       make([]int32, n),
		neighbours: make([][]neighbour, n),
	}
}

func (b *blend) load(node *bound.Node, cables []bound.CableShare) {
	clear(b.cores)
	clear(b.options)
	clear(b.sent)
	for v := range b.neighbours {
		b.neighbours[v] = b.neighbours[v][:0]
	}
	for i, option := range node.Options {
		b.options[option] = node.Shares[i]
		b.cores[b.instance.SiteOf(option)] += node.Shares[i]
	}
	for _, c := range cables {
		b.sent[c.Switch] += c.Share
		b.neighbours[c.Switch] = append(b.neighbours[c.Switch], neighbour{c.Site, c.Share})
		b.neighbours[c.Site] = append(b.neighbours[c.Site], neighbour{c.Switch, c.Share})
	}
}

// isSplit reports whether a switch is a core in a fair part of the blend, but not in all of it.
func (b *blend) isSplit(v int32) bool { return one/16 < b.cores[v] && b.cores[v] < one-one/16 }

func (b *blend) sizeOf(option int32) size {
	o := &b.instance.Options[option]
	return size{ports: min(o.Ports, int64(len(b.cores))), need: int64(b.instance.Need(o.Switch))}
}

// usualAt is the size that a site has in most of the blend.
func (b *blend) usualAt(site int32) size {
	from, to := b.instance.OptionsAt(site)
	for option := from; option < to; option++ {
		if b.options[option] > one*3/4 {
			return b.sizeOf(option)
		}
	}
	return size{}
}

// size is what decides an option's cover. The zero value stands for no core.
type size struct{ ports, need int64 }
