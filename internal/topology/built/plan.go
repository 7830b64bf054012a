// Package built reads a plan that has been built, and matches it to today's network.
//
// [Read] takes the plan as it was saved, by names. A [Match] gives it today's names (rename.go), adds the rows of
// existing_cables (register.go), and finds it all among today's switches. [Match.Fit] then tries
// its cables and trunks against today's links, and frees the links that it has paid for.
package built

import (
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
)

// Plan is a saved plan, by names that may have left the network. Its zero value is no plan.
type Plan struct {
	at       document.Place
	problems document.Report           // that were found in reading it
	parts    map[string]*document.Node // by key; nil if it is not set, or cannot be read
	inDoubt  bool                      // some of its cores are wrong, or not known yet

	cores    []spelling.Key
	models   []savedModel
	cables   []savedCable // the first cables of all switches, and then their backups
	trunks   []savedCable
	paid     []savedLink
	departed []savedLink // paid links that were no links when it was saved
	spares   []savedLink // whose spare fibres were counted
	ports    map[topology.NamedCable]topology.BuiltPort
	active   map[string]bool // the names of its cores and of its cabled switches; any other was a passive point
}

type savedModel struct{ core, model spelling.Key }

// savedLink has its distance as it was written, since only the network tells the unit.
type savedLink struct {
	from, to spelling.Key
	at       document.Place
	distance *document.Node // may be nil
	spare    spare
}

// savedCable runs from a switch to a core, or from a core to a gateway. Each node may be nil.
type savedCable struct {
	savedLink
	cableType, route, port *document.Node
	list                   string // the key that it is listed under; empty for a trunk or a row
	isRow                  bool   // it is from existing_cables
}

func (c *savedCable) names() topology.NamedCable {
	return topology.NamedCable{Switch: c.from.Text, Core: c.to.Text}
}

// setting is the one that gives the cable.
func (c *savedCable) setting() field.Field {
	if c.isRow {
		return field.ExistingCables
	}
	return field.BuiltPlan
}

// Trenches tells the tracing of a drawing what has been dug, and then where fibres were counted, by the names that some records have.
func (p *Plan) Trenches(records *record.Records) []record.Trenches {
	if len(p.paid)+len(p.spares) == 0 {
		return nil
	}
	names := p.renamesIn(records, new(document.Report))
	endsOf := func(links []savedLink) (ends [][2]string) {
		for _, k := range links {
			ends = append(ends, [2]string{names.today(k.from.Text), names.today(k.to.Text)})
		}
		return ends
	}
	dug := record.Trenches{Paid: endsOf(p.paid)}
	for _, c := range slices.Concat(p.cables, p.trunks) {
		if last := c.route.Len() - 1; last > 1 {
			at := func(i int) string { return names.today(document.Name(c.route.Items[i].Text)) }
			dug.Leads = append(dug.Leads, [2]string{at(0), at(1)}, [2]string{at(last), at(last - 1)})
		}
	}
	return []record.Trenches{dug, {Paid: endsOf(p.spares)}} // the count differs on the two sides of a drop, so no junction of those goes with its home
}

// toCorrect says how to change what stands at a place of a built plan. A plan that the resource remembers has no places.
func toCorrect(change string, at document.Place) string {
	if at.Origin() == nil {
		return "save as_built, " + change + " in that text, and create the resource anew with it as built_plan"
	}
	return change + " here"
}
