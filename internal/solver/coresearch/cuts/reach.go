package cuts

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/tuning"
)

// No cable of a group of switches can leave the sites that the group reaches. That is Hall's condition,
// and rounding it to whole cores mostly settles whether ports and a short reach leave any plan.

// group is a set of switches with a short reach, and the sites with a fraction that they reach.
type group struct {
	members []int32
	cores   int64 // at the sites

	clients [][]int32 // by site with a fraction: the switches with a short reach that it could serve, itself included
	within  []int32   // by switch: the cores that it reaches
	met     []int32   // by switch: those of them at the group's sites
	border  []int32   // the switches that reach any of the sites; some may be members

	sites            []int32
	isMember, isSite []bool
}

func newGroup(switches int) group {
	return group{
		clients:  make([][]int32, switches),
		within:   make([]int32, switches),
		met:      make([]int32, switches),
		isMember: make([]bool, switches),
		isSite:   make([]bool, switches),
	}
}

// hasShortReach reports whether all the sites of a switch are known, and some are too far.
func (sep *Separator) hasShortReach(v int32) bool {
	offers, beyond := sep.near.Of(v)
	return beyond == mesh.Nowhere && len(offers)+1 < sep.instance.Sites
}

// eachSite visits a switch with a short reach, and the sites that it could have a cable to.
func (sep *Separator) eachSite(v int32, visit func(site int32)) {
	visit(v)
	offers, _ := sep.near.Of(v)
	for _, offer := range offers {
		visit(offer.Site)
	}
	sep.steps += 2 + len(offers)
}

// findShortGroups grows a group around each switch with a short reach, unless that lies near the seed of an earlier one.
func (sep *Separator) findShortGroups() {
	g := &sep.group
	clear(g.within)
	for site := range g.clients {
		g.clients[site] = g.clients[site][:0]
	}
	var seeds []int32
	for v := range int32(len(sep.cores)) {
		if !sep.hasShortReach(v) {
			continue
		}
		seeds = append(seeds, v)
		sep.eachSite(v, func(site int32) {
			if sep.cores[site] > 0 {
				g.within[v] += sep.cores[site]
				g.clients[site] = append(g.clients[site], v)
			}
		})
	}
	slices.SortStableFunc(seeds, func(u, v int32) int { return int(g.within[u] - g.within[v]) })
	clear(sep.tried)
	for _, v := range seeds {
		if !sep.tried[v] {
			sep.findShortGroupAround(v)
		}
	}
}

// findShortGroupAround adds the switch that brings the fewest new cores, again and again.
func (sep *Separator) findShortGroupAround(seed int32) {
	g := &sep.group
	var (
		worst   violation
		members int
	)
	g.reset()
	sep.balance.reset()
	for v, ok := seed, true; ok && g.cores < tuning.GroupCores*one && sep.mayGoOn(); v, ok = g.next() {
		sep.join(v)
		sep.steps += len(g.border)
		for _, u := range g.border {
			if !g.isMember[u] && g.met[u] == g.within[u] {
				sep.admit(u)
			}
		}
		if v == seed || g.cores <= tuning.SeedCores*one {
			for _, u := range g.members {
				sep.tried[u] = true
			}
		}
		s, steps := sep.balance.worst(0)
		sep.steps += steps + len(g.border)
		if s.score > worst.score && !sep.known[sep.keyOf(shortGroup, s.divisor, g.members)] {
			worst = s
			members = len(g.members)
		}
	}
	if members == 0 {
		return
	}
	switches := slices.Clone(g.members[:members])
	cut := sep.roundedCut(switches, sep.sitesOf(switches), worst)
	cut.Key = sep.keyOf(shortGroup, worst.divisor, switches)
	sep.add(cut)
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
func (sep *Separator) admit(v int32) {
	sep.group.isMember[v] = true
	sep.group.members = append(sep.group.members, v)
	sep.balance.addNeed(&sep.fractional, v)
}

// join adds a switch and its sites to the group.
func (sep *Separator) join(v int32) {
	g := &sep.group
	sep.admit(v)
	sep.eachSite(v, func(site int32) {
		if g.isSite[site] || sep.cores[site] == 0 {
			return
		}
		g.isSite[site] = true
		g.sites = append(g.sites, site)
		g.cores += int64(sep.cores[site])
		sep.balance.addSite(&sep.fractional, site)
		for _, u := range g.clients[site] {
			if g.met[u] == 0 {
				g.border = append(g.border, u)
			}
			g.met[u] += sep.cores[site]
		}
		sep.steps += len(g.clients[site])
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

// sitesOf lists all that some switches reach, with a fraction or not.
func (sep *Separator) sitesOf(switches []int32) (sites []int32) {
	g := &sep.group
	g.reset()
	for _, v := range switches {
		sep.eachSite(v, func(site int32) {
			if !g.isSite[site] {
				g.isSite[site] = true
				g.sites = append(g.sites, site)
			}
		})
	}
	return g.sites
}
