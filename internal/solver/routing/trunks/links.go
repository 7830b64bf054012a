package trunks

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
)

// On a tree, a link with all gateways on one side is the only way out of the branch on its other. A switch in that
// branch has its cable over the link, or else there is a core in the branch, whose trunks run over it. So
// every plan pays for the link, unless the branch has only passive points and kept cables, or may keep a trunk.

// Links sorts the priced links of a forest with trunks by the plans that use them. Each list ascends.
type Links struct {
	Forced   []int32 // every plan does that has a core other than a gateway
	Between  []int32 // those of Forced that join the only two gateways; the rest are in every plan
	Optional []int32 // some plans may; no plan uses a link that is in none of the lists

	// Haul is at most the sum of weight times distance over the new cables of a plan whose cores are all gateways.
	Haul int64
}

// census counts the switches on one side of a link.
type census struct {
	gateways int32
	needy    int32 // it is a core, or has a new cable
	sites    int32 // it may be a core, or have a cable
	keepers  int32 // its built trunks
	weight   int64 // of those that have no built cable
}

func (c census) plus(d census, sign int32) census {
	c.gateways += sign * d.gateways
	c.needy += sign * d.needy
	c.sites += sign * d.sites
	c.keepers += sign * d.keepers
	c.weight += int64(sign) * d.weight
	return c
}

// SortLinks takes a checked forest with trunks and prices, and linear time.
func SortLinks(p problem.Problem) (links Links) {
	below, roots := censusOf(p)
	joinsBoth := p.Trunks == 2 && len(p.Gateways) == 2 && len(p.BuiltTrunks) == 0
	links.Forced = slices.Grow(links.Forced, len(below))
	for link, k := range p.Links() {
		branch := below[k.From]
		if branch.gateways > 0 {
			branch = below[roots[k.From]].plus(branch, -1)
		}
		if branch.gateways == 0 {
			links.Haul = problem.CappedSum(links.Haul, problem.CappedProduct(branch.weight, k.Distance))
		}
		switch {
		case p.Prices[link] == 0:
		case branch.gateways > 0 && joinsBoth:
			links.Between = append(links.Between, link)
			links.Forced = append(links.Forced, link)
		case branch.gateways == 0 && branch.needy > 0 && branch.keepers == 0:
			links.Forced = append(links.Forced, link)
		case branch.gateways > 0 || branch.sites > 0:
			links.Optional = append(links.Optional, link)
		}
	}
	return links
}

// censusOf counts the subtree of each switch, and finds its root.
func censusOf(p problem.Problem) (below []census, roots []int32) {
	below = make([]census, len(p.Switches))
	for v := range p.Switches {
		s := &p.Switches[v]
		hasBuilt := p.Built != nil && p.Built[v] != [2]int32{problem.None, problem.None}
		if !hasBuilt {
			below[v].weight = s.Weight
		}
		if s.Role == problem.Required || s.Weight > 0 && !hasBuilt {
			below[v].needy = 1
		}
		if s.Role != problem.Forbidden || s.Weight > 0 {
			below[v].sites = 1
		}
	}
	for _, v := range p.Gateways {
		below[v].gateways = 1
	}
	for _, route := range p.BuiltTrunks {
		below[route.Start()].keepers++
	}
	upward := childrenFirst(p.Switches)
	for _, v := range upward {
		parent := p.Switches[v].Parent
		below[parent] = below[parent].plus(below[v], 1)
	}
	roots = make([]int32, len(p.Switches))
	for v := range roots {
		roots[v] = int32(v)
	}
	for _, v := range slices.Backward(upward) {
		roots[v] = roots[p.Switches[v].Parent]
	}
	return below, roots
}

// childrenFirst lists the switches that have a parent, each before its own.
func childrenFirst(switches []problem.Switch) []int32 {
	waiting := make([]int32, len(switches))
	for v := range switches {
		if parent := switches[v].Parent; parent != problem.None {
			waiting[parent]++
		}
	}
	order := make([]int32, 0, len(switches))
	for leaf := range switches {
		for v := leaf; waiting[v] == 0 && switches[v].Parent != problem.None; v = switches[v].Parent {
			order = append(order, int32(v))
			waiting[v]--
			waiting[switches[v].Parent]--
		}
	}
	return order
}

// IsOptional reports whether a link is among Optional.
func (l Links) IsOptional(link int32) bool {
	_, found := slices.BinarySearch(l.Optional, link)
	return found
}
