package solver

import (
	"fmt"
	"math/bits"
)

// tree is a checked problem with the facts about its shape. It is never
// changed once built.
type tree struct {
	switches []Switch
	rate     int64

	order    []int32 // every parent before its children; the gateways come first
	children []int32 // those of v are children[first[v]:first[v+1]]
	first    []int32
	site     []int32 // the place of each switch's gateway in order
	depth    []int64 // distance from the gateway
	height   int64   // the greatest depth

	demand  []int // for each site, the switches that need a core
	limited int   // switches whose reach could bind
	ceiling int64 // no plan costs more
}

func newTree(p Problem) (*tree, error) {
	if err := checkRanges(p); err != nil {
		return nil, err
	}
	t := &tree{switches: p.Switches, rate: p.Rate}
	t.linkChildren()
	if err := t.descend(); err != nil {
		return nil, err
	}
	if err := t.measure(); err != nil {
		return nil, err
	}
	return t, nil
}

func checkRanges(p Problem) error {
	n := len(p.Switches)
	if n == 0 || n > MaxSwitches || p.Rate < 0 || p.MinCores < 1 || p.MaxCores < p.MinCores {
		return fmt.Errorf("%w: %d switches, rate %d, %d to %d cores", ErrMalformed, n, p.Rate, p.MinCores, p.MaxCores)
	}
	for v := range p.Switches {
		s := &p.Switches[v]
		negative := min(s.Distance, s.Weight, s.UpgradeCost, s.Reach, s.Ports, s.Hash) < 0
		if negative || s.Parent < None || s.Parent >= n || s.Hash >= 1<<HashBits || s.Role > Forbidden {
			return fmt.Errorf("%w: switch %d is %+v", ErrMalformed, v, *s)
		}
	}
	return nil
}

func (t *tree) linkChildren() {
	n := len(t.switches)
	t.first = make([]int32, n+2)
	t.order = make([]int32, 0, n)
	for v := range t.switches {
		if parent := t.switches[v].Parent; parent == None {
			t.order = append(t.order, int32(v))
		} else {
			t.first[parent+2]++
		}
	}
	for v := 2; v < len(t.first); v++ {
		t.first[v] += t.first[v-1]
	}
	t.children = make([]int32, n-len(t.order))
	for v := range t.switches {
		if parent := t.switches[v].Parent; parent != None {
			t.children[t.first[parent+1]] = int32(v)
			t.first[parent+1]++
		}
	}
}

func (t *tree) childrenOf(v int32) []int32 { return t.children[t.first[v]:t.first[v+1]] }

func (t *tree) gateways() []int32 { return t.order[:len(t.demand)] }

// descend extends order from the gateways to all switches.
func (t *tree) descend() error {
	n := len(t.switches)
	t.site, t.depth, t.demand = make([]int32, n), make([]int64, n), make([]int, len(t.order))
	for site, gateway := range t.order {
		t.site[gateway] = int32(site)
	}
	for i := 0; i < len(t.order); i++ {
		v := t.order[i]
		for _, child := range t.childrenOf(v) {
			t.site[child] = t.site[v]
			t.depth[child] = cappedSum(t.depth[v], t.switches[child].Distance)
			t.height = max(t.height, t.depth[child])
			t.order = append(t.order, child)
		}
	}
	if len(t.order) < n {
		return fmt.Errorf("%w: the parents form a loop", ErrMalformed)
	}
	return nil
}

func (t *tree) measure() error {
	var weight, cabling, upgrades int64
	for v := range t.switches {
		s := &t.switches[v]
		if s.Role != Forbidden {
			upgrades = cappedSum(upgrades, s.UpgradeCost)
		}
		if s.Weight == 0 {
			continue
		}
		farthest := t.depth[v] + t.height
		weight = cappedSum(weight, s.Weight)
		cabling = cappedSum(cabling, cappedProduct(s.Weight, farthest))
		t.demand[t.site[v]]++
		if s.Reach < farthest {
			t.limited++
		}
	}
	// Weights are summed even where distances are 0, and cabling even where the rate is.
	t.ceiling = cappedSum(upgrades, cappedProduct(max(weight, cabling, 1), max(t.rate, 1)))
	if t.ceiling > MaxTotal || t.height > MaxTotal {
		return ErrOverflow
	}
	return nil
}

// cappedSum and cappedProduct take numbers that are not negative, and stop at MaxTotal+1.
func cappedSum(a, b int64) int64 { return min(min(a, MaxTotal+1)+min(b, MaxTotal+1), MaxTotal+1) }

func cappedProduct(a, b int64) int64 {
	if high, low := bits.Mul64(uint64(a), uint64(b)); high == 0 && low <= MaxTotal {
		return int64(low)
	}
	return MaxTotal + 1
}
