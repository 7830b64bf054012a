package bound

import "slices"

// narrow returns the node without the options that would lift the bound past the cutoff, and with
// the sites forced whose loss would. The last evaluation was that of these rewards, and gave this bound.
func (e *evaluator) narrow(node *Node, rewards []int64, bound, cutoff int64) *Node {
	narrowed := *node
	narrowed.Bound, narrowed.Rewards = max(bound, node.Bound), rewards
	narrowed.Options, narrowed.Shares = make([]int32, 0, len(e.options)), make([]int32, 0, len(e.options))
	narrowed.Forced, narrowed.Picked = slices.Clip(node.Forced), nil

	slack := cutoff - bound
	leaves, joins := e.exchanges(e.sites)
	for i := range e.sites {
		s := &e.sites[i]
		rival := leaves[s.group]
		if s.chosen {
			rival, narrowed.Picked = s.value, append(narrowed.Picked, e.options[s.best].index)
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
				narrowed.Options, narrowed.Shares = append(narrowed.Options, o.index), append(narrowed.Shares, o.share)
			}
		}
	}
	return &narrowed
}
