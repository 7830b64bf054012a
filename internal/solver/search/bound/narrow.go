package bound

import "slices"

// narrow returns the node without the options that would lift the bound past the cutoff, and with
// the sites forced whose loss would. The last evaluation was that of these rewards, and gave this bound.
func (e *evaluator) narrow(node *Node, rewards []int64, bound, cutoff int64) *Node {
	narrowed := *node
	narrowed.Bound = max(bound, node.Bound)
	narrowed.Rewards = rewards
	narrowed.Options = make([]int32, 0, len(e.options))
	narrowed.Shares = make([]int32, 0, len(e.options))
	narrowed.Forced = slices.Clip(node.Forced)
	narrowed.Picked = nil

	slack := cutoff - bound
	leaves, joins := e.exchanges(e.sites)
	for i := range e.sites {
		s := &e.sites[i]
		rival := leaves[s.group]
		if s.chosen {
			rival = s.value
			narrowed.Picked = append(narrowed.Picked, e.options[s.best].index)
			if !s.forced && (joins[s.group] == never || joins[s.group]-s.value > slack) {
				narrowed.Forced = append(narrowed.Forced, s.vertex)
			}
		}
		for j := s.firstOption; j < s.endOption && rival != -never; j++ {
			o := &e.options[j]
			if !o.exact && o.value-rival <= slack {
				e.settleToll(s, o, rewards)
			}
			if o.value-rival <= slack {
				narrowed.Options = append(narrowed.Options, o.index)
				narrowed.Shares = append(narrowed.Shares, o.share)
			}
		}
	}
	return &narrowed
}
