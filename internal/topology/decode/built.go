package decode

import (
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
	"terraform-provider-coreplan/internal/warning"
)

// builtKeys are the results that a built plan is read from. It may hold any others.
var builtKeys = []string{"cores", "assignments", "backup_assignments", "models", "cables", "backup_cables"}

// laterBuiltKeys are read too. A near miss of one is no error, since a saved plan could hold it as its own data.
var laterBuiltKeys = []string{"distances", "backup_distances", "routes", "backup_routes", "trunks", "paid_links", "port_numbers", "backup_port_numbers"}

// cableKeys are the maps that tell of one of each switch's cables.
type cableKeys struct{ cores, types, distances, routes, ports string }

var builtCables = [...]cableKeys{
	{"assignments", "cables", "distances", "routes", "port_numbers"},
	{"backup_assignments", "backup_cables", "backup_distances", "backup_routes", "backup_port_numbers"},
}

// builtPlan is the setting built_plan, by key.
type builtPlan struct {
	records *record.Records
	report  *document.Report
	numbers reader
	parts   map[string]*document.Node // nil if it is not set, or cannot be read
	cables  []listedCable             // with those whose ends have left the network
	gone    []spelling.Key            // the names that have left the network

	active map[string]bool // the names of its cores and of its cabled switches; any other was a passive point

	lacksRole func(v int32) bool // true of a switch that is surely no existing core
}

func openBuiltPlan(records *record.Records, numbers reader) *builtPlan {
	report := numbers.report
	b := &builtPlan{records: records, report: report, numbers: numbers}
	node := records.Settings[field.BuiltPlan]
	if !record.IsMap(field.BuiltPlan.String(), node, report) {
		return b
	}
	parts := map[string]*document.Node{}
	for entry := range node.Entries() {
		key, exact := spelling.Nearest(entry.Key, slices.Concat(builtKeys, laterBuiltKeys))
		switch {
		case exact && parts[key] != nil:
			report.Twice(entry, parts[key])
		case exact && entry.IsSet():
			parts[key] = entry
		case !exact && slices.Contains(laterBuiltKeys, key):
			report.Warnf(warning.MisspeltField, entry.KeyAt, "%s is not a result, and is ignored. Did you mean %s?", document.Quote(entry.Key), document.Quote(key))
		case key != "" && !exact:
			report.Errorf(entry.KeyAt, "%s is not a result. Did you mean %s?", document.Quote(entry.Key), document.Quote(key))
		}
	}
	if parts["cores"] == nil {
		report.Errorf(node.At, "built_plan has no cores. Give it a plan's results, as the command's JSON or terraform output -json NAME has them.")
		return b
	}
	b.parts = parts
	b.active = make(map[string]bool, parts["cores"].Len()+parts["assignments"].Len())
	return b
}

// cores adds the cores of the plan to those of existing_cores.
func (b *builtPlan) cores(existing mentions) mentions {
	names, all := record.Names(field.BuiltPlan, b.parts["cores"], b.report)
	existing.all = existing.all && all && (b.parts != nil || b.records.Settings[field.BuiltPlan] == nil)
	for _, name := range names {
		b.active[document.Name(name.Text)] = true
		if v, ok := b.find(document.Name(name.Text), name.At); ok {
			existing.add(v, name.At)
		}
	}
	return existing
}

// distances reads one of the maps of distances, by the name of the switch.
func (b *builtPlan) distances(key string) map[string]decimal.Decimal {
	if !record.IsMap("built_plan's "+key, b.parts[key], b.report) {
		return nil
	}
	distances := make(map[string]decimal.Decimal, b.parts[key].Len())
	for entry := range b.parts[key].Entries() {
		if !entry.IsSet() {
			continue
		}
		name := document.Name(entry.Key)
		cable := record.Item("the built cable from", name)
		var distance decimal.Decimal
		if b.numbers.number(record.ValueOf(field.Distance, entry), cable, &distance) {
			distances[name] = distance
		}
	}
	return distances
}

// finish reads the models, the cables, the trunks and the paid links, once the switches have their roles. sure is false if some core may lack its role.
func (b *builtPlan) finish(switches []topology.Switch, models []topology.Model, sure bool) *topology.Built {
	if b.parts == nil {
		return nil
	}
	b.lacksRole = func(v int32) bool { return sure && switches[v].Role != topology.Existing }
	built := &topology.Built{Cores: b.models(switches, models)}
	for entry := range b.parts["assignments"].Entries() {
		b.active[document.Name(entry.Key)] = true
	}
	for _, keys := range builtCables {
		b.addCables(built, keys)
	}
	slices.SortStableFunc(built.Cables, topology.CompareCables)
	built.Cables = slices.CompactFunc(built.Cables, func(a, b topology.BuiltCable) bool { return topology.CompareCables(a, b) == 0 })
	built.Ports = b.ports()
	b.addTrunks(built)
	b.addPaidLinks(built)
	if len(b.gone) > 0 {
		b.report.Warnf(warning.DepartedSwitch, b.gone[0].At, "built_plan names switches that have left the network: %s. They are no cores now, and their cables are retired. If one was only renamed, rename it there too.", spelling.QuoteKeys(b.gone))
	}
	return built
}

// models reads the model of each core, and keeps the limits of its switch within that model's.
func (b *builtPlan) models(switches []topology.Switch, models []topology.Model) map[int32]topology.BuiltCore {
	cores := map[int32]topology.BuiltCore{}
	b.named("models", func(entry *document.Node, core, name string) {
		v, ok := b.findCore(core, entry.KeyAt)
		i := slices.IndexFunc(models, func(m topology.Model) bool { return m.Name == name })
		if ok && i >= 0 {
			cores[v] = topology.BuiltCore{Model: name, OwnPorts: switches[v].Ports, OwnMaxLoad: switches[v].MaxLoad}
			switches[v].Ports = min(switches[v].Ports, models[i].Ports)
			switches[v].MaxLoad = decimal.Min(switches[v].MaxLoad, models[i].MaxLoad)
		} else if ok && !b.report.Pending {
			b.report.Errorf(entry.At, "core %s was built as the model %s, which core_models lacks. Add that model with its ports, at a cost that keeps it from being bought again; "+
				"or remove it from built_plan's models, and give the switch ports.", document.Quote(core), document.Quote(name))
		}
	})
	return cores
}

func (b *builtPlan) addCables(built *topology.Built, keys cableKeys) {
	types := map[string]string{}
	b.named(keys.types, func(_ *document.Node, name, cableType string) { types[name] = cableType })
	distances := b.distances(keys.distances)
	routes := b.byName(keys.routes)
	ports := b.byName(keys.ports)
	b.cables = slices.Grow(b.cables, b.parts[keys.cores].Len())
	seen := make([]bool, len(b.records.Switches))
	b.named(keys.cores, func(entry *document.Node, name, coreName string) {
		ends := topology.NamedCable{Switch: name, Core: coreName}
		b.cables = append(b.cables, listedCable{ends, entry.KeyAt, ports[name]})
		v, hasSwitch := b.find(name, entry.KeyAt)
		core, hasCore := b.findCore(coreName, entry.At)
		switch {
		case !hasSwitch || !hasCore:
			built.Lost = append(built.Lost, ends)
		case seen[v] || v == core:
			b.report.Errorf(entry.KeyAt, "built_plan's %s cables %s twice, or to itself. Give it one other switch as its core.",
				keys.cores, document.Quote(name))
		default:
			seen[v] = true
			distance, isKnown := distances[name]
			if !isKnown {
				distance = decimal.Infinite()
			}
			cable := topology.BuiltCable{Switch: v, Core: core, Type: types[name], Distance: distance, At: entry.KeyAt}
			b.setRoute(&cable, routes[name])
			built.Cables = append(built.Cables, cable)
		}
	})
}

// warnOfMissingKeys is for a plan that lacks the results which the rules would have given it.
func (b *builtPlan) warnOfMissingKeys(rules routing, hasPrices bool) {
	if b.parts == nil {
		return
	}
	at := b.records.Settings[field.BuiltPlan].At
	const remedy = "It may have been saved in part; save that result too."
	if rules.trunks > 0 && b.parts["trunks"] == nil {
		b.report.Warnf(warning.PartialBuiltPlan, at, "built_plan has no trunks, so every trunk is charged as new. "+
			"%s If none was built, give it trunks: [].", remedy)
	}
	if hasPrices && b.parts["paid_links"] == nil {
		b.report.Warnf(warning.PartialBuiltPlan, at, "built_plan has no paid_links, so each priced link that a new cable runs over is charged. "+
			"%s If none was paid for, give it paid_links: [].", remedy)
	}
	for _, keys := range builtCables {
		isWanted := keys == builtCables[0] || b.parts[keys.cores].Len() > 0
		if rules.diverse && isWanted && b.parts[keys.routes] == nil {
			b.report.Warnf(warning.PartialBuiltPlan, at, "built_plan has no %s, so those cables are taken to lie on the shortest ways, which may not be diverse. "+
				"%s If they do lie there, give it %[1]s: {}.", keys.routes, remedy)
		}
	}
}
