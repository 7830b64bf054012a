package forest

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
)

// The bound on totals is the sum of weight * (depth + height), so it depends on the
// roots. Where it is too large, the forest is hung from the roots that make it least.
// Whether a network fits then depends on the network alone.
//
// Under any roots, depth + height is at least a switch's distance to any other in its
// site. So if the cabling to any one root of each site overflows, the bound does for all.

// rooting is what a switch would give as the root of its site.
type rooting struct {
	root    int32
	height  int64
	cabling int64 // the sum of weight * depth
}

// bestRoots returns a root for each site, or false if none can fit. It takes O(n log n) time.
func (f *Forest) bestRoots() ([]int32, bool) {
	rootings, weight, ok := f.rootings()
	if !ok {
		return nil, false
	}
	slices.SortFunc(rootings, func(a, b rooting) int {
		return cmp.Or(cmp.Compare(a.height, b.height), cmp.Compare(a.root, b.root))
	})

	// sweep gives each site its cheapest root among the lowest few, and returns how many gave the least bound.
	best := make([]*rooting, len(f.Demand))
	sweep := func(lowest []rooting) (count int) {
		clear(best)
		waiting := len(best)
		least := int64(problem.MaxTotal + 1)
		var cabling int64
		for i := range lowest {
			r := &lowest[i]
			site := f.Site[r.root]
			switch {
			case best[site] == nil:
				waiting--
				cabling += r.cabling
				best[site] = r
			case r.cabling < best[site].cabling:
				cabling += r.cabling - best[site].cabling
				best[site] = r
			}
			if cabling > problem.MaxTotal {
				return 0
			}
			bound := problem.CappedSum(cabling, problem.CappedProduct(weight, r.height))
			if waiting == 0 && bound < least {
				count, least = i+1, bound
			}
		}
		return count
	}
	count := sweep(rootings)
	if count == 0 {
		return nil, false
	}
	sweep(rootings[:count])
	roots := make([]int32, len(best))
	for site, r := range best {
		roots[site] = r.root
	}
	return roots, true
}

// rootings tries every switch as a root, with one sweep up the forest and one down.
func (f *Forest) rootings() (rootings []rooting, weight int64, ok bool) {
	const tooHigh = 2*problem.MaxTotal + 1 // for any root of that site
	n := len(f.Switches)
	rootings = make([]rooting, n)
	below := make([]int64, n)  // the weight of a subtree
	second := make([]int64, n) // the height by its next best way
	raise := func(v int, height, link int64) {
		height = min(height+min(link, tooHigh), tooHigh)
		second[v] = max(second[v], min(height, rootings[v].height))
		rootings[v].height = max(rootings[v].height, height)
	}
	for _, v := range slices.Backward(f.order) {
		s, r := &f.Switches[v], &rootings[v]
		r.root = v
		below[v] = problem.CappedSum(below[v], s.Weight)
		weight = problem.CappedSum(weight, s.Weight)
		if s.Parent != problem.None {
			above := &rootings[s.Parent]
			cabling := problem.CappedSum(r.cabling, problem.CappedProduct(below[v], s.Distance))
			above.cabling = problem.CappedSum(above.cabling, cabling)
			below[s.Parent] = problem.CappedSum(below[s.Parent], below[v])
			raise(s.Parent, r.height, s.Distance)
		}
	}
	for _, v := range f.order {
		s, r := &f.Switches[v], &rootings[v]
		if s.Parent != problem.None {
			above := &rootings[s.Parent]
			rest := below[f.order[f.Site[v]]] - below[v]
			r.cabling = problem.CappedSum(above.cabling-below[v]*s.Distance, problem.CappedProduct(rest, s.Distance))
			if r.height+s.Distance == above.height {
				raise(int(v), second[s.Parent], s.Distance)
			} else {
				raise(int(v), above.height, s.Distance)
			}
		}
		if r.height == tooHigh || max(r.cabling, weight) > problem.MaxTotal {
			return nil, 0, false
		}
	}
	return rootings, weight, true
}

// hungFrom returns the switches with the links above each root turned round.
func (f *Forest) hungFrom(roots []int32) []problem.Switch {
	switches := slices.Clone(f.Switches)
	for _, root := range roots {
		parent, distance := problem.None, int64(0)
		for v := int(root); v != problem.None; v = f.Switches[v].Parent {
			switches[v].Parent, switches[v].Distance = parent, distance
			parent, distance = v, f.Switches[v].Distance
		}
	}
	return switches
}
