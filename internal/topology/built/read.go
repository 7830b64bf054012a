package built

import (
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
	"terraform-provider-coreplan/internal/warning"
)

// firstKeys are the results that a built plan is read from. It may hold any others.
var firstKeys = []string{"cores", "assignments", "backup_assignments", "models", "cables", "backup_cables"}

// laterKeys are read too. A near miss of one is no error, since a saved plan could hold it as its own data.
var laterKeys = []string{"distances", "backup_distances", "routes", "backup_routes", "trunks", "paid_links", "departed_links", "spare_fibres", "port_numbers", "backup_port_numbers"}

// cableKeys are the maps that tell of one of each switch's cables.
type cableKeys struct{ cores, types, distances, routes, ports string }

var cableLists = [...]cableKeys{
	{"assignments", "cables", "distances", "routes", "port_numbers"},
	{"backup_assignments", "backup_cables", "backup_distances", "backup_routes", "backup_port_numbers"},
}

// The fields of an item of trunks and of paid_links, and an example of each.
var (
	trunkKeys    = []string{"core", "gateway", "type", "distance", "cost", "route"}
	paidLinkKeys = []string{"from", "to", "distance", "cost"}
)

const (
	trunkExample    = "{core: hall, gateway: dc, distance: 250, route: [hall, dc]}"
	paidLinkExample = "{from: hall, to: labs, distance: 250}"
)

// Read takes the setting built_plan, or nil: a map of results, or the text of one. Its error is for
// a text that cannot be parsed. Any other problem is reported when the plan is matched.
func Read(node *document.Node) (*Plan, error) {
	node, err := parsed(node)
	if node == nil || err != nil {
		return &Plan{}, err
	}
	p := &Plan{at: node.At, inDoubt: true}
	if !record.IsMap(field.BuiltPlan.String(), node, &p.problems) || !p.readKeys(node) {
		return p, nil
	}
	p.readCores()
	for _, keys := range cableLists {
		p.readCables(keys)
	}
	p.readPorts()
	p.listed("trunks", trunkExample, p.readTrunk)
	p.paid = p.readPaidLinks("paid_links")
	p.departed = p.readPaidLinks("departed_links")
	p.listed("spare_fibres", spareExample, p.readSpare)
	return p, nil
}

// parsed reads a plan that is given as text, such as that of as_built. It returns any other value as it is.
func parsed(plan *document.Node) (*document.Node, error) {
	if !plan.Is(document.Scalar) {
		return plan, nil
	}
	origin := plan.At.Origin()
	if plan.At.Line() > 0 { // the lines of the text are not those of the file that holds it
		origin = document.NewOrigin(field.BuiltPlan.String(), plan.At.Argument())
	}
	tree, err := Parse(plan.Text, origin)
	if err == nil && !tree.Is(document.Map) {
		return nil, document.Errorf(plan.At, "built_plan is %s, which is not a plan. Give it the text of as_built, or a map of results; in Terraform, read a file with file().", plan.Describe())
	}
	return tree, err
}

// Parse takes the text of a saved plan, in YAML or JSON and in any encoding.
func Parse(raw string, origin *document.Origin) (*document.Node, error) {
	text, err := document.DecodeText(raw, origin, new(document.Report))
	if err != nil {
		return nil, err
	}
	return document.ParseYAML(text, origin)
}

// readKeys reports false if the map is no plan.
func (p *Plan) readKeys(node *document.Node) bool {
	report := &p.problems
	parts := map[string]*document.Node{}
	for entry := range node.Entries() {
		key, exact := spelling.Nearest(entry.Key, slices.Concat(firstKeys, laterKeys))
		switch {
		case exact && parts[key] != nil:
			report.Twice(entry, parts[key])
		case exact && entry.IsSet():
			parts[key] = entry
		case !exact && slices.Contains(laterKeys, key):
			report.Warnf(warning.MisspeltField, entry.KeyAt, "%s is not a result, and is ignored. Did you mean %s?", document.Quote(entry.Key), document.Quote(key))
		case key != "" && !exact:
			report.Errorf(entry.KeyAt, "%s is not a result. Did you mean %s?", document.Quote(entry.Key), document.Quote(key))
		}
	}
	if parts["cores"] == nil {
		report.Errorf(node.At, "built_plan has no cores. Give it a plan's results, as the command's JSON or terraform output -json NAME has them.")
		return false
	}
	p.parts = parts
	return true
}

// readCores reads their models too.
func (p *Plan) readCores() {
	names, all := record.Names(field.BuiltPlan, p.parts["cores"], &p.problems)
	p.inDoubt = !all
	p.active = make(map[string]bool, len(names)+p.parts["assignments"].Len())
	for _, name := range names {
		p.cores = append(p.cores, nameOf(name))
		p.active[document.Name(name.Text)] = true
	}
	for _, keys := range cableLists {
		for entry := range p.parts[keys.cores].Entries() {
			p.active[document.Name(entry.Key)] = true
		}
	}
	p.named("models", func(entry *document.Node) {
		p.models = append(p.models, savedModel{core: keyOf(entry), model: nameOf(entry)})
	})
}

func (p *Plan) readCables(keys cableKeys) {
	types := map[string]*document.Node{}
	p.named(keys.types, func(entry *document.Node) { types[document.Name(entry.Key)] = entry })
	distances := map[string]*document.Node{}
	p.entries(keys.distances, func(entry *document.Node) { distances[document.Name(entry.Key)] = entry })
	routes := p.byName(keys.routes)
	ports := p.byName(keys.ports)
	p.cables = slices.Grow(p.cables, p.parts[keys.cores].Len())
	p.named(keys.cores, func(entry *document.Node) {
		from := keyOf(entry)
		ends := savedLink{from: from, to: nameOf(entry), at: entry.KeyAt, distance: distances[from.Text]}
		p.cables = append(p.cables, savedCable{savedLink: ends, cableType: types[from.Text], route: routes[from.Text], port: ports[from.Text], list: keys.cores})
	})
}

func (p *Plan) readTrunk(item *document.Node) {
	fields := p.fieldsOf(item, "trunk", trunkKeys)
	if !fields["core"].Is(document.Scalar) || !fields["gateway"].Is(document.Scalar) {
		p.problems.Errorf(item.At, "a built trunk needs the names of its core and its gateway. Write it as %s.", trunkExample)
		return
	}
	ends := savedLink{from: nameOf(fields["core"]), to: nameOf(fields["gateway"]), at: item.At, distance: fields["distance"]}
	p.trunks = append(p.trunks, savedCable{savedLink: ends, cableType: fields["type"], route: fields["route"]})
}

func (p *Plan) readPaidLinks(key string) (links []savedLink) {
	p.listed(key, paidLinkExample, func(item *document.Node) {
		fields := p.fieldsOf(item, "paid link", paidLinkKeys)
		if !fields["from"].Is(document.Scalar) || !fields["to"].Is(document.Scalar) {
			p.problems.Errorf(item.At, "a paid link needs the names of both its ends. Write it as %s.", paidLinkExample)
			return
		}
		links = append(links, savedLink{from: nameOf(fields["from"]), to: nameOf(fields["to"]), at: item.At, distance: fields["distance"]})
	})
	return links
}

// Exists reports whether a plan was saved.
func (p *Plan) Exists() bool { return p.parts != nil }

// WarnOfMissingKeys is for a plan that lacks the results which a network's rules would have given it.
func (p *Plan) WarnOfMissingKeys(n *topology.Network, report *document.Report) {
	if p.parts == nil {
		return
	}
	const remedy = "It may have been saved in part; save that result too."
	if n.GatewayUplinks > 0 && p.parts["trunks"] == nil {
		report.Warnf(warning.PartialBuiltPlan, p.at, "built_plan has no trunks, so every trunk is charged as new. "+
			"%s If none was built, give it trunks: [].", remedy)
	}
	if n.HasPrices && p.parts["paid_links"] == nil {
		report.Warnf(warning.PartialBuiltPlan, p.at, "built_plan has no paid_links, so each priced link that a new cable runs over is charged. "+
			"%s If none was paid for, give it paid_links: [].", remedy)
	}
	for _, keys := range cableLists {
		isWanted := keys == cableLists[0] || p.parts[keys.cores].Len() > 0
		if n.DiverseRoutes && isWanted && p.parts[keys.routes] == nil {
			report.Warnf(warning.PartialBuiltPlan, p.at, "built_plan has no %s, so those cables are taken to lie on the shortest ways, which may not be diverse. "+
				"%s If they do lie there, give it %[1]s: {}.", keys.routes, remedy)
		}
	}
}
