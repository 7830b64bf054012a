package built

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
)

// readPorts reads the number of each cable that has one.
func (p *Plan) readPorts() {
	p.ports = make(map[topology.NamedCable]topology.BuiltPort, len(p.cables))
	if !slices.ContainsFunc(cableLists[:], func(keys cableKeys) bool { return p.parts[keys.ports] != nil }) {
		p.numberByName()
		return
	}
	type socket struct {
		core   string
		number int
	}
	holders := make(map[socket]topology.NamedCable, len(p.cables))
	for i := range p.cables {
		node, ends := p.cables[i].port, p.cables[i].names()
		number, ok := p.portNumber(node, ends.Switch)
		if !ok {
			continue
		}
		if first, isTaken := holders[socket{ends.Core, number}]; isTaken {
			p.problems.Errorf(node.At, "built_plan gives port %d of core %s to %s, and also to %s at %s. Give each cable a port of its own.",
				number, document.Quote(ends.Core), document.Quote(ends.Switch), document.Quote(first.Switch), p.ports[first].At)
		}
		holders[socket{ends.Core, number}] = ends
		p.ports[ends] = topology.BuiltPort{Number: number, At: node.At}
	}
}

func (p *Plan) portNumber(node *document.Node, from string) (int, bool) {
	if !node.IsSet() || p.problems.Waits(node.Kind) {
		return 0, false
	}
	number, err := decimal.Parse(node.Text)
	if node.Kind != document.Scalar || err != nil || number.IsZero() || number.Places() > 0 {
		p.problems.Errorf(node.At, "the built cable from %s has %s as its port number. Give it a whole number from 1.", document.Quote(from), node.Describe())
		return 0, false
	}
	return int(number.Units(0)), true
}

// numberByName numbers the cables as a first plan does, for a plan that was saved without its numbers.
func (p *Plan) numberByName() {
	cables := make([]*savedCable, len(p.cables))
	for i := range cables {
		cables[i] = &p.cables[i]
	}
	slices.SortStableFunc(cables, func(a, b *savedCable) int { return cmp.Compare(a.from.Text, b.from.Text) })
	used := map[string]int{}
	for _, c := range cables {
		if _, isNumbered := p.ports[c.names()]; !isNumbered {
			used[c.to.Text]++
			p.ports[c.names()] = topology.BuiltPort{Number: used[c.to.Text], At: c.at}
		}
	}
}
