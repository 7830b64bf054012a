package cuts

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/mesh"
)

// No cable of a group of switches can leave the sites that the group reaches. That is Hall's condition,
// and rounding it to whole cores mostly settles whether ports and a short reach leave any plan.

// groupCores is how many cores a group grows to reach.
const groupCores = 8 * one

// group is a set of switches with a short reach, and the sites with a share that they reach.
type group struct {
	members []int32
	cores   int64 // at the sites

	suitors [][]int32 // by site with a share: the switches with a short reach that it could serve, itself included
	within  []int32   // by switch: the cores that it reaches
	met     []int32   // by switch: those of them at the group's sites
	border  []int32   // the switches that reach any of the sites; some may be members

	sites            []int32
	isMember, isSite []bool
}

func newGroup(switches int) group {
	return group{
		suitors:  make([][]int32, switches),
		within:   make([]int32, switches),
		met:      make([]int32, switches),
		isMember: make([]bool, switches),
		isSite:   make([]bool, switches),
	}
}

// hasShortReach reports whether all the sites of a switch are known, and some are too far.
func (f *Finder) hasShortReach(v int32) bool {
	offers, beyond := f.near.Of(v)
	return beyond == mesh.Nowhere && len(offers)+1 < f.instance.Sites
}

// eachSite visits a switch with a short reach, and the sites that it could have a cable to.
func (f *Finder) eachSite(v int32, visit func(site int32)) {
	visit(v)
	offers, _ := f.near.Of(v)
	for _, offer := range offers {
		visit(offer.Site)
	}
	f.steps += 2 + len(offers)
}

// findShortGroups grows a group around each switch with a short reach, unless that lies at the heart of an earlier one.
func (f *Finder) findShortGroups() {
	g := &f.group
	clear(g.within)
	for site := range g.suitors {
		g.suitors[site] = g.suitors[site][:0]
	}
	var seeds []int32
	for v := range int32(len(f.cores)) {
		if !f.hasShortReach(v) {
			continue
		}
		seeds = append(seeds, v)
		f.eachSite(v, func(site int32) {
			if f.cores[site] > 0 {
				g.within[v] += f.cores[site]
				g.suitors[site] = append(g.suitors[site], v)
			}
		})
	}
	slices.SortStableFunc(seeds, func(u, v int32) int { return int(g.within[u] - g.within[v]) })
	clear(f.tried)
	for _, v := range seeds {
		if !f.tried[v] {
			f.findShortGroupAround(v)
		}
	}
}

// findShortGroupAround adds the switch that brings the fewest new cores, again and again.
func (f *Finder) findShortGroupAround(seed int32) {
	g := &f.group
	var (
		worst   shortage
		members int
	)
	g.reset()
	f.balance.reset()
	for v, ok := seed, true; ok && g.cores < groupCores; v, ok = g.next() {
		f.join(v)
		f.steps += len(g.border)
		for _, u := range g.border {
			if !g.isMember[u] && g.met[u] == g.within[u] {
				f.admit(u)
			}
		}
		if v == seed || g.cores <= heartCores {
			for _, u := range g.members {
				f.tried[u] = true
			}
		}
		s, steps := f.balance.worst(0)
		f.steps += steps + len(g.border)
		if s.merit > worst.merit && !f.known[keyOf(shortGroup, s.divisor, g.members)] {
			worst = s
			members = len(g.members)
		}
	}
	if members == 0 {
		return
	}
	switches := slices.Clone(g.members[:members])
	cut := f.roundedCut(switches, f.sitesOf(switches), worst)
	cut.Key = keyOf(shortGroup, worst.divisor, switches)
	f.add(cut)
}

func (g *group) reset() {
	for _, v := range g.members {
		g.isMember[v] = false
	}
	for _, site := range g.sites {
		g.isSite[site] = false
	}
	for _, v := range g.border {
		g.met[v] = 0
	}
	g.members = g.members[:0]
	g.sites = g.sites[:0]
	g.border = g.border[:0]
	g.cores = 0
}

// admit adds a switch whose sites are all in the group.
func (f *Finder) admit(v int32) {
	f.group.isMember[v] = true
	f.group.members = append(f.group.members, v)
	f.balance.addNeed(&f.blend, v)
}

// join adds a switch and its sites to the group.
func (f *Finder) join(v int32) {
	g := &f.group
	f.admit(v)
	f.eachSite(v, func(site int32) {
		if g.isSite[site] || f.cores[site] == 0 {
			return
		}
		g.isSite[site] = true
		g.sites = append(g.sites, site)
		g.cores += int64(f.cores[site])
		f.balance.addSite(&f.blend, site)
		for _, u := range g.suitors[site] {
			if g.met[u] == 0 {
				g.border = append(g.border, u)
			}
			g.met[u] += f.cores[site]
		}
		f.steps += len(g.suitors[site])
	})
}

// next is the switch on the border that would bring the fewest new cores. It reports false if there is none.
func (g *group) next() (best int32, ok bool) {
	for _, v := range g.border {
		if g.isMember[v] {
			continue
		}
		if !ok || g.within[v]-g.met[v] < g.within[best]-g.met[best] {
			best, ok = v, true
		}
	}
	return best, ok
}

// sitesOf lists all that some switches reach, with a share or not.
func (f *Finder) sitesOf(switches []int32) (sites []int32) {
	g := &f.group
	g.reset()
	for _, v := range switches {
		f.eachSite(v, func(site int32) {
			if !g.isSite[site] {
				g.isSite[site] = true
				g.sites = append(g.sites, site)
			}
		})
	}
	return g.sites
}
