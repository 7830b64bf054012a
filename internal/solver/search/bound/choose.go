package bound

import (
	"cmp"
	"math"
	"slices"

	"terraform-provider-coreplan/internal/queue"
	"terraform-provider-coreplan/internal/solver/problem"
)

// The limits on counts nest, so the cheapest sites that keep to all of them can be taken
// greedily, from the inside out: each limit takes the cheapest sites that it needs, drops
// the dearest that it has no room for, and leaves the rest to the limit around it.

// group is a limit, or last of all the whole network.
type group struct {
	Limit
	parent int32
	free   []int32 // the sites that lie in no smaller group and are not forced
	forced int

	taken, start int // the cores so far, and where its undecided sites begin
}

type chooser struct {
	groups    []group // each before those around it
	undecided []int32
	values    []int64 // scratch
}

func (c *chooser) arrange(sites []site, limits []Limit, goal *Goal) {
	c.groups = resized(c.groups, len(limits)+1)
	whole := Limit{To: math.MaxInt32, Least: goal.Counts.Least, Most: goal.Counts.Most}
	for i := range c.groups {
		g := &c.groups[i]
		*g = group{Limit: whole, free: g.free[:0], parent: none}
		if i < len(limits) {
			g.Limit = limits[i]
		}
	}
	slices.SortFunc(c.groups, func(a, b group) int {
		return cmp.Or(cmp.Compare(a.To, b.To), cmp.Compare(b.From, a.From))
	})
	around := func(first int, place int32) int32 {
		holds := func(g group) bool { return g.From <= place && place < g.To }
		return int32(first + slices.IndexFunc(c.groups[first:], holds))
	}
	for i := range limits {
		c.groups[i].parent = around(i+1, c.groups[i].From)
	}
	for i := range sites {
		s := &sites[i]
		s.group = 0
		if len(limits) > 0 {
			s.group = around(0, goal.Places[s.vertex])
		}
		g := &c.groups[s.group]
		if s.forced {
			g.forced++
		} else {
			g.free = append(g.free, int32(i))
		}
	}
}

// choose marks the sites with the least sum of values, or reports false if the limits cannot be met.
func (c *chooser) choose(sites []site) bool {
	for i := range sites {
		sites[i].chosen = sites[i].forced
	}
	for i := range c.groups {
		g := &c.groups[i]
		g.taken = g.forced
		g.start = math.MaxInt
	}
	c.undecided = c.undecided[:0]
	for i := range c.groups {
		g := &c.groups[i]
		g.start = min(g.start, len(c.undecided))
		c.undecided = append(c.undecided, g.free...)
		own := c.undecided[g.start:]
		needed := max(0, g.Least-g.taken)
		room := g.Most - g.taken
		if needed > min(room, len(own)) {
			return false
		}
		kept := c.cheapestFirst(sites, own, room)
		own = own[:kept]
		taken := c.cheapestFirst(sites, own, needed)
		for _, s := range own[:taken] {
			sites[s].chosen = true
		}
		c.undecided = append(c.undecided[:g.start], own[needed:]...)
		if g.parent != none {
			around := &c.groups[g.parent]
			around.taken += g.taken + needed
			around.start = min(around.start, g.start)
		}
	}
	for _, s := range c.undecided {
		sites[s].chosen = sites[s].value < 0
	}
	return true
}

// cheapestFirst moves up to k of the cheapest sites to the front, and counts them.
func (c *chooser) cheapestFirst(sites []site, among []int32, k int) int {
	if k == 0 || k >= len(among) {
		return min(k, len(among))
	}
	c.values = c.values[:0]
	for _, s := range among {
		c.values = append(c.values, sites[s].value)
	}
	queue.Partition(c.values, k-1)
	count := 0
	for _, limit := range [...]int64{c.values[k-1], c.values[k-1] + 1} {
		for i := count; i < len(among) && count < k; i++ {
			if sites[among[i]].value < limit {
				among[i], among[count] = among[count], among[i]
				count++
			}
		}
	}
	return k
}

// never is the price of an exchange that the limits do not allow.
const never = 4 * problem.MaxTotal

// exchanges gives, for each group, the most value that can leave the choice when one more of its
// sites joins, and the least that has to join when one leaves. One exchange is always enough.
func (c *chooser) exchanges(sites []site) (leaves, joins []int64) {
	leaves = slices.Repeat([]int64{-never}, len(c.groups))
	joins = slices.Repeat([]int64{never}, len(c.groups))
	counts := make([]int, len(c.groups))
	for i := range sites {
		switch s := &sites[i]; {
		case !s.chosen:
			joins[s.group] = min(joins[s.group], s.value)
		case !s.forced:
			leaves[s.group] = max(leaves[s.group], s.value)
			fallthrough
		default:
			counts[s.group]++
		}
	}
	for i, g := range c.groups {
		if g.parent == none {
			break
		}
		counts[g.parent] += counts[i]
		if counts[i] > g.Least {
			leaves[g.parent] = max(leaves[g.parent], leaves[i])
		}
		if counts[i] < g.Most {
			joins[g.parent] = min(joins[g.parent], joins[i])
		}
	}
	for i, g := range slices.Backward(c.groups) {
		var leavesOutside, joinsOutside int64
		if g.parent != none {
			leavesOutside, joinsOutside = leaves[g.parent], joins[g.parent]
		}
		if counts[i] < g.Most {
			leaves[i] = max(leaves[i], leavesOutside)
		}
		if counts[i] > g.Least {
			joins[i] = min(joins[i], joinsOutside)
		}
	}
	return leaves, joins
}
