package bound

import "slices"

// narrow takes from a node the options that would lift the bound by more than the slack, and forces
// the sites whose loss would. The last evaluation was that of the best prices.
func (v *volume) narrow(node *Node, slack int64) {
	node.Options = make([]int32, 0, len(v.options))
	node.Shares = make([]int32, 0, len(v.options))
	node.Forced = slices.Clip(node.Forced)
	node.Picked = nil
	v.steps += 6 * len(v.options)

	leaves, joins := v.exchanges(v.sites)
	for i := range v.sites {
		s := &v.sites[i]
		if !s.chosen {
			v.keepOptions(node, s, leaves[s.group], slack)
			continue
		}
		v.keepOptions(node, s, s.value, slack)
		node.Picked = append(node.Picked, v.options[s.best].index)
		isNeeded := joins[s.group] == never || joins[s.group]-s.value > slack
		if isNeeded && !s.forced {
			node.Forced = append(node.Forced, s.vertex)
		}
	}
}

// keepOptions gives the node those options of a site that are within the slack of the value that they would replace.
func (v *volume) keepOptions(node *Node, s *site, rival, slack int64) {
	if rival == -never {
		return
	}
	for i := s.firstOption; i < s.endOption; i++ {
		o := &v.options[i]
		if !o.exact && o.value-rival <= slack {
			v.settle(s, i, v.best)
		}
		if o.value-rival <= slack {
			node.Options = append(node.Options, o.index)
			node.Shares = append(node.Shares, v.share(v.byOption[i]))
		}
	}
}
