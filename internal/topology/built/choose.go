package built

import (
	"slices"

	"terraform-provider-coreplan/internal/decimal"
)

// Where steps of a route have several ways, only the built distance tells which the cable took. That is a subset sum,
// so the search for it is cut short. It always tries the choices that are likely: any one step apart, and all as a new cable would run.

// triesPerStep bounds the search.
const triesPerStep = 256

// choice is a depth-first search for the ways that fit a built distance best.
type choice struct {
	stretch
	ways           [][]step          // by step, each by length
	first          func([]step) int  // the way to try first
	least, longest []decimal.Decimal // by step: what it and those after it may add

	picks, best []int // by step
	length      decimal.Decimal
	tries       int
}

// choose picks a way for each step: the shortest, unless others fit better.
func choose(ways [][]step, s stretch, first func([]step) int) []int {
	c := choice{stretch: s, ways: ways, first: first, best: make([]int, len(ways))}
	if s.laid == decimal.Infinite() || !slices.ContainsFunc(ways, func(own []step) bool { return len(own) > 1 }) {
		return c.best
	}
	c.least = make([]decimal.Decimal, len(ways)+1)
	c.longest = make([]decimal.Decimal, len(ways)+1)
	for i, own := range slices.Backward(ways) {
		c.least[i] = c.least[i+1].Add(own[0].length)
		c.longest[i] = c.longest[i+1].Add(own[len(own)-1].length)
	}
	c.length = c.least[0]
	c.changeOneStep()
	c.picks = make([]int, len(ways))
	c.tries = triesPerStep * len(ways)
	c.tryFrom(0, decimal.Decimal{})
	return c.best
}

func (c *choice) changeOneStep() {
	changed := 0
	for i, own := range c.ways {
		for pick, way := range own {
			if length := c.least[0].Add(way.length.Sub(own[0].length)); c.prefers(length, c.length) {
				c.best[changed] = 0
				c.best[i] = pick
				c.length = length
				changed = i
			}
		}
	}
}

// tryFrom takes the length of the ways that are picked for the steps before one.
func (c *choice) tryFrom(i int, length decimal.Decimal) {
	nearest := decimal.Min(c.laid, length.Add(c.longest[i]))
	if least := length.Add(c.least[i]); least.Compare(nearest) > 0 {
		nearest = least
	}
	c.tries--
	if c.tries < 0 || !c.prefers(nearest, c.length) {
		return
	}
	if i == len(c.ways) {
		copy(c.best, c.picks)
		c.length = length
		return
	}
	own := c.ways[i]
	first := c.first(own)
	for turn := range own {
		c.picks[i] = (first + turn) % len(own)
		c.tryFrom(i+1, length.Add(own[c.picks[i]].length))
	}
}
