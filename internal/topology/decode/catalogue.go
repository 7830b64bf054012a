package decode

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
)

// item is one entry of a catalogue.
type item struct {
	name    string
	at      document.Place
	of      record.Subject
	entries spelling.Entries
}

func (i *item) value(f field.Field) *record.Value { return record.ValueOf(f, i.entries[f]) }

// catalogue is a field that lists what can be bought.
type catalogue struct {
	field   field.Field
	kind    spelling.Kind
	noun    string
	example string
}

var (
	coreModels   = catalogue{field.CoreModels, spelling.Model, "model", "{small: {cost: 9000, ports: 24}}"}
	cableTypes   = catalogue{field.CableTypes, spelling.CableType, "cable type", "{om4: {max_distance: 400, cost: 60}}"}
	trunkTypes   = catalogue{field.TrunkTypes, spelling.CableType, "trunk type", "{lr4: {max_distance: 10000, cost: 2400}}"}
	sharedCables = catalogue{field.SharedCables, spelling.Size, "shared cable", "{48f: {fibres: 48, cost_per_distance: 5.4}}"}
	partList     = catalogue{field.Parts, spelling.Part, "part", "{optic: {cost: 40, quantity: 2}}"}
)

// items reads a map by name, or a list whose items have names. They come sorted.
func (c catalogue) items(node *document.Node, naming *spelling.Naming, report *document.Report) (items []item) {
	if node == nil || report.Waits(node.Kind) {
		return nil
	}
	bodies := bodiesOf(node)
	if len(bodies) == 0 || len(bodies) > mostItems {
		report.Errorf(node.At, "%s must list from 1 to %d by name, such as %s. To plan without a catalogue, leave it out.", c.field, mostItems, c.example)
		return nil
	}
	keys := naming.Vocabulary(c.kind, report)
	for _, body := range bodies {
		if body.IsSet() && !record.IsMap("a "+c.noun, body, report) {
			continue
		}
		it := item{name: document.Name(body.Key), at: body.KeyAt, entries: keys.Read(body, report)}
		if node.Kind == document.List {
			own := it.value(field.Name)
			name, ok := own.Single(record.Item("a "+c.noun, ""), report)
			it.name = name
			it.at = body.At
			if !ok && own != nil {
				continue
			}
		}
		it.of = record.Item(c.noun, it.name)
		first := slices.IndexFunc(items, func(other item) bool { return other.name == it.name })
		switch {
		case first >= 0:
			report.Errorf(it.at, "%s %s is defined twice; the first is at %s. Remove or rename one.", c.noun, document.Quote(it.name), items[first].at)
		case it.name == "":
			report.Errorf(it.at, "this %s has no name. Give it one.", c.noun)
		default:
			items = append(items, it)
		}
	}
	slices.SortFunc(items, func(a, b item) int { return cmp.Compare(a.name, b.name) })
	return items
}

// bodiesOf lists the entries of a map, or the items of a list.
func bodiesOf(node *document.Node) (bodies []*document.Node) {
	for entry := range node.Entries() {
		bodies = append(bodies, entry)
	}
	for i := 0; node.Is(document.List) && i < len(node.Items); i++ {
		bodies = append(bodies, &node.Items[i])
	}
	return bodies
}

// mostItems keeps the choices at each switch few enough to list.
const mostItems = 100

// hasParts is false for an empty map or list, which lets Terraform give all items the same attributes.
func (i *item) hasParts() bool {
	node := i.entries[field.Parts]
	isCollection := node.Is(document.Map) || node.Is(document.List)
	return node != nil && (!isCollection || len(bodiesOf(node)) > 0)
}

func (i *item) require(f field.Field, report *document.Report) {
	if i.entries[f] == nil {
		report.Errorf(i.at, "%s has no "+f.String()+". Give it one.", i.of)
	}
}

// price reads the parts of a model or a type, and its cost with them.
func (i *item) price(naming *spelling.Naming, r reader) (cost decimal.Decimal, parts topology.Parts) {
	r.number(i.value(field.Cost), i.of, &cost)
	if !i.hasParts() {
		return cost, nil
	}
	for _, it := range partList.items(i.entries[field.Parts], naming, r.report) {
		part := topology.Part{Name: it.name, Quantity: decimal.New(1, 0)}
		r.number(it.value(field.Cost), it.of, &part.Cost)
		it.require(field.Cost, r.report)
		r.number(it.value(field.Quantity), it.of, &part.Quantity)
		parts = append(parts, part)
	}
	return cost.Add(parts.Cost()), parts
}

func readModels(records *record.Records, r reader) (models []topology.Model) {
	for _, it := range coreModels.items(records.Settings[field.CoreModels], &records.Naming, r.report) {
		m := topology.Model{Name: it.name, Ports: topology.NoLimit, MaxLoad: decimal.Infinite()}
		m.Cost, m.Parts = it.price(&records.Naming, r)
		if !it.hasParts() {
			it.require(field.Cost, r.report)
		}
		r.whole(it.value(field.Ports), it.of, &m.Ports)
		r.number(it.value(field.MaxLoad), it.of, &m.MaxLoad)
		models = append(models, m)
	}
	return models
}

func readCableTypes(c catalogue, records *record.Records, costPerDistance decimal.Decimal, r reader) (types []topology.CableType) {
	for _, it := range c.items(records.Settings[c.field], &records.Naming, r.report) {
		t := topology.CableType{Name: it.name, CostPerDistance: costPerDistance, MaxDistance: decimal.Infinite(), Fibres: topology.UsualFibres}
		t.Cost, t.Parts = it.price(&records.Naming, r)
		r.number(it.value(field.CostPerDistance), it.of, &t.CostPerDistance)
		r.number(it.value(field.MaxDistance), it.of, &t.MaxDistance)
		r.whole(it.value(field.Fibres), it.of, &t.Fibres)
		types = append(types, t)
	}
	return types
}
