package built

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
)

// socket is a port of a core.
type socket struct {
	core   string
	number int
}

// readPorts reads the number of each cable that has one.
func (p *Plan) readPorts() {
	p.ports = make(map[topology.NamedCable]topology.BuiltPort, len(p.cables))
	if slices.ContainsFunc(cableLists[:], func(keys cableKeys) bool { return p.parts[keys.ports] != nil }) {
		p.takePorts(p.cables, &p.problems)
	} else {
		p.numberByName()
	}
}

// takePorts adds the numbers of some cables to those that are taken.
func (p *Plan) takePorts(cables []savedCable, report *document.Report) {
	holders := make(map[socket]topology.NamedCable, len(p.cables))
	for ends, port := range p.ports {
		holders[socket{ends.Core, port.Number}] = ends
	}
	for i := range cables {
		node, ends := cables[i].port, cables[i].names()
		number, ok := portNumber(node, ends.Switch, report)
		if !ok {
			continue
		}
		if first, isTaken := holders[socket{ends.Core, number}]; isTaken {
			where := document.Say("at %s", p.ports[first].At)
			if p.ports[first].At.Origin() == nil {
				where = document.Say("in as_built")
			}
			report.Errorf(node.At, "%s gives port %d of core %s to %s, and also to %s %s. Give each cable a port of its own.",
				cables[i].setting(), number, document.Quote(ends.Core), document.Quote(ends.Switch), document.Quote(first.Switch), where)
		}
		holders[socket{ends.Core, number}] = ends
		p.ports[ends] = topology.BuiltPort{Number: number, At: node.At}
	}
}

func portNumber(node *document.Node, from string, report *document.Report) (int, bool) {
	if !node.IsSet() || report.Waits(node.Kind) {
		return 0, false
	}
	number, err := decimal.Parse(document.Trim(node.Text))
	if node.Kind != document.Scalar || node.Look == document.AsDate || err != nil || number.IsZero() || number.Places() > 0 {
		report.Errorf(node.At, "the built cable from %s has %s as its port number. Give it a whole number from 1.", document.Quote(from), node.Describe())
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
