package diagram

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/topology"

	"terraform-provider-coreplan/internal/render/scene"
)

const (
	// A network within both of these is drawn in full.
	mostBoxes  = 80
	mostLevels = 12

	// A folded network gets optional boxes up to these.
	foldedBoxes  = 40
	foldedLevels = 4
)

// hierarchy is a plan's network, ready to walk from the top.
type hierarchy struct {
	*scene.Scene
	gateways []int
	children [][]int
	order    []int // parents first
}

func newHierarchy(s *scene.Scene) *hierarchy {
	plan := s.Plan
	switches := plan.Network.Switches
	h := &hierarchy{Scene: s, children: make([][]int, len(switches))}
	for v := range switches {
		if parent, _ := plan.Network.Parent(v); parent == topology.None {
			h.gateways = append(h.gateways, v)
		} else {
			h.children[parent] = append(h.children[parent], v)
		}
	}
	h.order = slices.Clone(h.gateways)
	for i := 0; i < len(h.order); i++ {
		h.order = append(h.order, h.children[h.order[i]]...)
	}
	return h
}

func (h *hierarchy) endsTrunks(v int) bool {
	return h.Plan.Network.GatewayUplinks > 0 && h.Plan.Network.IsGateway(int32(v))
}

// keep chooses the switches that get a box of their own. In a large network those
// are the gateways, the cores, the forks between cores and, while there is room,
// the largest branches near the top.
func (h *hierarchy) keep() []bool {
	n := len(h.order)
	level := make([]int, n)
	size := make([]int, n)
	coreBranches := make([]int, n)
	for _, v := range h.order {
		for _, child := range h.children[v] {
			level[child] = level[v] + 1
		}
	}
	if n <= mostBoxes && slices.Max(level) < mostLevels {
		return slices.Repeat([]bool{true}, n)
	}

	kept := make([]bool, n)
	room := foldedBoxes
	var optional []int
	for _, v := range slices.Backward(h.order) {
		size[v]++
		parent, _ := h.Plan.Network.Parent(v)
		kept[v] = parent == topology.None || h.endsTrunks(v) || h.CoreAt(v) != nil || coreBranches[v] > 1
		if kept[v] {
			room--
		} else if len(h.children[v]) > 1 && level[v] < foldedLevels {
			optional = append(optional, v)
		}
		if parent != topology.None {
			size[parent] += size[v]
			if h.CoreAt(v) != nil || coreBranches[v] > 0 {
				coreBranches[parent]++
			}
		}
	}
	slices.SortFunc(optional, func(u, v int) int { return cmp.Or(cmp.Compare(size[v], size[u]), cmp.Compare(u, v)) })
	for _, v := range optional[:max(0, min(room, len(optional)))] {
		kept[v] = true
	}
	return kept
}
