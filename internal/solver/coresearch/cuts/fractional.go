package cuts

import "terraform-provider-coreplan/internal/solver/lagrange/bound"

// fractional is a fractional solution, by switch. Its arcs are times their weights.
type fractional struct {
	resource
	cores      []int32       // how much of a core it is
	options    []int32       // by option of the instance
	sent       []int32       // its own cables together
	neighbours [][]neighbour // with an entry for each cable from it or to it
}

type neighbour struct{ other, fraction int32 }

func newFractional(g resource) fractional {
	in := g.instance
	n := len(in.Switches)
	return fractional{
		resource:   g,
		cores:      make([]int32, n),
		options:    make([]int32, len(in.Options)),
		sent:       make([]int32, n),
		neighbours: make([][]neighbour, n),
	}
}

func (b *fractional) load(node *bound.Node, cables []bound.Arc) {
	clear(b.cores)
	clear(b.options)
	clear(b.sent)
	for v := range b.neighbours {
		b.neighbours[v] = b.neighbours[v][:0]
	}
	for i, option := range node.Options {
		b.options[option] = node.Fractions[i]
		b.cores[b.instance.SiteOf(option)] += node.Fractions[i]
	}
	for _, c := range cables {
		c.Fraction *= b.weight(c.Switch)
		if c.Fraction == 0 {
			continue
		}
		b.sent[c.Switch] += c.Fraction
		b.neighbours[c.Switch] = append(b.neighbours[c.Switch], neighbour{c.Site, c.Fraction})
		b.neighbours[c.Site] = append(b.neighbours[c.Site], neighbour{c.Switch, c.Fraction})
	}
}

// isFractional reports whether a switch is a core in a fair part of the fractional solution, but not in all of it.
func (b *fractional) isFractional(v int32) bool {
	return one/16 < b.cores[v] && b.cores[v] < one-one/16
}

// usualAt is the size that a site has in most of the fractional solution.
func (b *fractional) usualAt(site int32) size {
	from, to := b.instance.OptionsAt(site)
	for option := from; option < to; option++ {
		if b.options[option] > one*3/4 {
			return b.sizeOf(option)
		}
	}
	return size{}
}
