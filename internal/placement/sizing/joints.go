package sizing

import (
	"cmp"
	"iter"
	"slices"

	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/topology"
)

// At a point, two links with the same new sizes can be one cable that runs on uncut. The pairs between which most
// fibres pass are taken first, and a link is in one pair at each end. Every other fibre that passes is a splice.

// addJoints returns the sets of links that those pairs join.
func (s *Sizing) addJoints(n *topology.Network, passages iter.Seq[graph.Passage]) graph.Sets {
	uncut := graph.NewSets(len(n.Links))
	pairedAt := slices.Repeat([]int32{topology.None}, len(n.Links)) // the last point, since they come in order
	for _, p := range inOrder(n, passages) {
		a, b := p.Links[0], p.Links[1]
		if s.Links[a].Pull == s.Links[b].Pull && pairedAt[a] != p.Vertex && pairedAt[b] != p.Vertex {
			pairedAt[a] = p.Vertex
			pairedAt[b] = p.Vertex
			uncut.Unite(a, b)
			continue
		}
		if last := len(s.Joints) - 1; last < 0 || s.Joints[last].At != p.Vertex {
			s.Joints = append(s.Joints, Joint{At: p.Vertex})
		}
		s.Joints[len(s.Joints)-1].Splices += p.Weight
		s.Splices += p.Weight
	}
	return uncut
}

// inOrder has each passage once: by point, then the most fibres first, and then by the names of the far ends.
func inOrder(n *topology.Network, passages iter.Seq[graph.Passage]) (sorted []graph.Passage) {
	weights := map[graph.Passage]int64{}
	for p := range passages {
		weights[graph.Passage{Vertex: p.Vertex, Links: topology.PairOf(p.Links[0], p.Links[1])}] += p.Weight
	}
	for p, weight := range weights {
		p.Weight = weight
		sorted = append(sorted, p)
	}
	farEnds := func(p graph.Passage) []int32 {
		ends := topology.PairOf(n.Links[p.Links[0]].Opposite(p.Vertex), n.Links[p.Links[1]].Opposite(p.Vertex))
		return []int32{ends[0], ends[1], p.Links[0], p.Links[1]}
	}
	slices.SortFunc(sorted, func(a, b graph.Passage) int {
		if order := cmp.Or(cmp.Compare(a.Vertex, b.Vertex), cmp.Compare(b.Weight, a.Weight)); order != 0 {
			return order
		}
		return slices.Compare(farEnds(a), farEnds(b))
	})
	return sorted
}
