// Package built reads a plan that has been built, and matches it to today's network.
//
// [Read] takes the plan as it was saved, by names. A [Match] finds those among today's switches. [Match.Fit] then tries
// its cables and trunks against today's links, and frees the links that it has paid for.
package built

import (
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/spelling"
)

// Plan is a saved plan, by names that may have left the network. Its zero value is no plan.
type Plan struct {
	at       document.Place
	problems document.Report           // that were found in reading it
	parts    map[string]*document.Node // by key; nil if it is not set, or cannot be read
	inDoubt  bool                      // some of its cores are wrong, or not known yet

	cores  []spelling.Key
	models []savedModel
	cables []savedCable // the first cables of all switches, and then their backups
	trunks []savedCable
	paid   []savedLink
	ports  map[topology.NamedCable]topology.BuiltPort
	active map[string]bool // the names of its cores and of its cabled switches; any other was a passive point
}

type savedModel struct{ core, model spelling.Key }

// savedLink has its distance as it was written, since only the network tells the unit.
type savedLink struct {
	from, to spelling.Key
	at       document.Place
	distance *document.Node // may be nil
}

// savedCable runs from a switch to a core, or from a core to a gateway. Each node may be nil.
type savedCable struct {
	savedLink
	cableType, route, port *document.Node
	list                   string // the key that it is listed under
}

func (c *savedCable) names() topology.NamedCable {
	return topology.NamedCable{Switch: c.from.Text, Core: c.to.Text}
}

// PaidEnds lists the names at the ends of each paid link.
func (p *Plan) PaidEnds() [][2]string {
	ends := make([][2]string, len(p.paid))
	for i, k := range p.paid {
		ends[i] = [2]string{k.from.Text, k.to.Text}
	}
	return ends
}
