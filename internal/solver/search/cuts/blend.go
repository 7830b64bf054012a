package cuts

import "terraform-provider-coreplan/internal/solver/search/bound"

// blend is the shares of a node, by switch. Those of cables are times their amounts.
type blend struct {
	gauge
	cores      []int32       // how much of a core it is
	options    []int32       // by option of the instance
	sent       []int32       // its own cables together
	neighbours [][]neighbour // with an entry for each cable from it or to it
}

type neighbour struct{ other, share int32 }

func newBlend(g gauge) blend {
	in := g.instance
	n := len(in.Switches)
	return blend{
		gauge:      g,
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
		c.Share *= b.amount(c.Switch)
		if c.Share == 0 {
			continue
		}
		b.sent[c.Switch] += c.Share
		b.neighbours[c.Switch] = append(b.neighbours[c.Switch], neighbour{c.Site, c.Share})
		b.neighbours[c.Site] = append(b.neighbours[c.Site], neighbour{c.Switch, c.Share})
	}
}

// isSplit reports whether a switch is a core in a fair part of the blend, but not in all of it.
func (b *blend) isSplit(v int32) bool { return one/16 < b.cores[v] && b.cores[v] < one-one/16 }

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
