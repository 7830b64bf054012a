package built

import (
	"cmp"
	"maps"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
	"terraform-provider-coreplan/internal/warning"
)

const mostTrunks = 2 // of one core

// Measure reads a distance in the unit of the network. It gives [decimal.Infinite] for one that is not set, or that it reports as wrong.
type Measure func(distance *document.Node, of record.Subject) decimal.Decimal

// Measures read the plain numbers of a saved plan, and those of existing_cables, which are typed like any others in their file.
type Measures struct {
	Saved, Typed Measure
	WithFibres   bool // there are shared cables, so the spare fibres are read
}

// Match is a plan among today's switches.
type Match struct {
	plan     *Plan
	records  *record.Records
	measures Measures
	report   *document.Report
	names    renames
	isDrawn  bool // so a switch that leaves may leave its line whole

	isBuiltCore map[int32]bool    // among the plan's cores, retired ones too
	switches    []topology.Switch // with their roles
	isSure      bool              // no core can lack its role
	gone        []spelling.Key    // the names that have left the network

	built          *topology.Built // without its cables and its trunks, until those are fitted
	cables, trunks []cable         // sorted
	paid, spares   paidLinks
}

// cable is a cable or a trunk whose ends are switches of today.
type cable struct {
	topology.BuiltCable
	way  []int32 // the switches of its saved route, with None for each passive point that has left; or nil
	gone string  // any other switch of its route that has left; the way is then nil
}

func compareCables(a, b cable) int { return topology.CompareCables(a.BuiltCable, b.BuiltCable) }

// Against begins to match a plan to some records, and gives it their names. It reports what is wrong with the plan.
func (p *Plan) Against(records *record.Records, measures Measures, report *document.Report) *Match {
	report.Add(p.problems)
	names := p.renamesIn(records, report)
	p.rename(names)
	isDrawn := slices.ContainsFunc(records.Links, func(k record.Link) bool { return k.Course != nil })
	return &Match{plan: p, records: records, measures: measures, report: report, names: names, isDrawn: isDrawn, isBuiltCore: map[int32]bool{}}
}

// Cores visits those that are still in the network. It reports false if the plan may have others.
func (m *Match) Cores(visit func(v int32)) bool {
	for _, name := range m.plan.cores {
		if v, ok := m.find(name); ok {
			m.isBuiltCore[v] = true
			visit(v)
		}
	}
	return !m.plan.inDoubt
}

// Finish matches the rest, once the switches have their roles. It takes the gateways only if the plan has trunks.
// isSure is false if some core may lack its role. The result is nil if nothing is built.
func (m *Match) Finish(switches []topology.Switch, models []topology.Model, gateways []int32, isSure bool) *topology.Built {
	if !m.plan.Exists() && m.records.Cables == nil {
		return nil
	}
	m.switches = switches
	m.isSure = isSure
	if m.records.Cables != nil && isSure && !m.records.Partial {
		m.addRows(gateways)
	}
	m.built = &topology.Built{Cores: m.matchModels(models), Ports: m.plan.ports}
	m.built.Retired = slices.DeleteFunc(slices.Sorted(maps.Keys(m.isBuiltCore)), func(v int32) bool { return switches[v].Role == topology.Existing })
	m.matchCables()
	m.matchTrunks()
	m.paid = m.matchLinks(m.plan.paid, m.plan.departed)
	if m.measures.WithFibres {
		m.spares = m.matchLinks(m.plan.spares, nil)
	}
	if len(m.gone) > 0 {
		m.report.Warnf(warning.DepartedSwitch, m.gone[0].At, "these switches of the built plan have left the network: %s. They are no cores now, and their cables are retired. "+
			"If one was only renamed, give it its old name as renamed_from.", spelling.QuoteKeys(m.gone))
	}
	return m.built
}

// find is false for a name that has left the network.
func (m *Match) find(name spelling.Key) (int32, bool) {
	v, ok := m.records.Find(name.Text)
	if !ok && !m.records.Partial {
		m.gone = append(m.gone, name)
	}
	return v, ok
}

// findCore is find for a name that must be among the plan's cores. It is false for one that is retired, too.
func (m *Match) findCore(name spelling.Key) (int32, bool) {
	v, ok := m.find(name)
	if !ok || m.switches[v].Role == topology.Existing {
		return v, ok
	}
	if m.isSure && !m.isBuiltCore[v] {
		m.report.Errorf(name.At, "built_plan takes %s for a core, but does not list it under cores. Add it there.", document.Quote(name.Text))
	}
	return v, !m.isBuiltCore[v]
}

func (m *Match) quoted(v int32) string { return document.Quote(m.records.Switches[v].Name) }

// matchModels keeps the limits of each core's switch within those of its model.
func (m *Match) matchModels(models []topology.Model) map[int32]topology.BuiltCore {
	switches := m.switches
	cores := map[int32]topology.BuiltCore{}
	for _, saved := range m.plan.models {
		v, ok := m.findCore(saved.core)
		i := slices.IndexFunc(models, func(model topology.Model) bool { return model.Name == saved.model.Text })
		if ok && i >= 0 {
			cores[v] = topology.BuiltCore{Model: models[i].Name, OwnPorts: switches[v].Ports, OwnMaxLoad: switches[v].MaxLoad}
			switches[v].Ports = min(switches[v].Ports, models[i].Ports)
			switches[v].MaxLoad = decimal.Min(switches[v].MaxLoad, models[i].MaxLoad)
		} else if ok && !m.report.Pending {
			m.report.Errorf(saved.model.At, "core %s was built as the model %s, which core_models lacks. Add that model with its ports, at a cost that keeps it from being bought again; "+
				"or give the switch ports, and %s.", document.Quote(saved.core.Text), document.Quote(saved.model.Text), toCorrect("remove its model", saved.model.At))
		}
	}
	return cores
}

func (m *Match) matchCables() {
	listedUnder := make([]string, len(m.records.Switches))
	for i := range m.plan.cables {
		saved := &m.plan.cables[i]
		v, hasSwitch := m.find(saved.from)
		core, hasCore := m.findCore(saved.to)
		switch {
		case !hasSwitch || !hasCore:
			m.built.Lost = append(m.built.Lost, saved.names())
		case listedUnder[v] == saved.list && !saved.isRow || v == core:
			m.report.Errorf(saved.at, "built_plan's %s cables %s twice, or to itself. Give it one other switch as its core.", saved.list, document.Quote(saved.from.Text))
		default:
			listedUnder[v] = saved.list
			m.cables = append(m.cables, m.between(v, core, saved, "the built cable from"))
		}
	}
	slices.SortStableFunc(m.cables, compareCables)
	m.cables = slices.CompactFunc(m.cables, func(a, b cable) bool { return compareCables(a, b) == 0 })
}

func (m *Match) matchTrunks() {
	for i := range m.plan.trunks {
		saved := &m.plan.trunks[i]
		core, hasCore := m.findCore(saved.from)
		gateway, hasGateway := m.find(saved.to)
		switch {
		case !hasCore || !hasGateway:
			m.built.LostTrunks = append(m.built.LostTrunks, saved.names())
		case core == gateway:
			m.report.Errorf(saved.at, "built_plan has a trunk from %s to itself. Remove it: a core that is a gateway needs none.", document.Quote(saved.from.Text))
		default:
			m.trunks = append(m.trunks, m.between(core, gateway, saved, "the built trunk from"))
		}
	}
	slices.SortStableFunc(m.trunks, compareCables)
	for i := mostTrunks; i < len(m.trunks); i++ {
		if trunk := &m.trunks[i]; trunk.Switch == m.trunks[i-mostTrunks].Switch {
			m.report.Errorf(trunk.At, "built_plan gives core %s more than %d trunks. Remove those that are not in use.", m.quoted(trunk.Switch), mostTrunks)
		}
	}
}

// between reads the rest of a cable whose ends are found. Nothing is asked of one that is lost.
func (m *Match) between(from, to int32, saved *savedCable, noun string) cable {
	of := record.Item(noun, saved.from.Text)
	measure := m.measures.Saved
	if saved.isRow {
		measure = m.measures.Typed
	}
	c := cable{BuiltCable: topology.BuiltCable{Switch: from, Core: to, Distance: measure(saved.distance, of), At: saved.at}}
	if name := saved.cableType; name.Is(document.Scalar) {
		c.Type = document.Name(name.Text)
	} else if name != nil && !m.report.Waits(name.Kind) {
		m.report.Errorf(name.At, "%s has %s as its type. Give it one name.", of, name.Describe())
	}
	if saved.route.IsSet() {
		m.matchRoute(&c, saved.route)
	}
	return c
}

// matchRoute leaves it to [Match.Fit] whether the links of the route are still there.
func (m *Match) matchRoute(c *cable, node *document.Node) {
	if !node.IsKnown() {
		m.report.Pending = true
		return
	}
	isNoName := func(item document.Node) bool { return item.Kind != document.Scalar || !item.IsSet() }
	if node.Kind != document.List || slices.ContainsFunc(node.Items, isNoName) {
		m.report.Errorf(node.At, "the built route from %s to %s is not a list of names. "+
			"List the switches on its way, as in [%[1]s, %[2]s].", m.quoted(c.Switch), m.quoted(c.Core))
		return
	}
	way, gone := m.findAll(node.Items)
	hasItsEnds := len(way) > 1 && way[0] == c.Switch && way[len(way)-1] == c.Core
	twice, repeats := repeated(way)
	switch {
	case m.records.Partial:
	case !hasItsEnds:
		m.report.Errorf(node.At, "the built route from %s to %s does not start at the one and end at the other. "+
			"List both ends, in that order; or remove the route, if it is the shortest way.", m.quoted(c.Switch), m.quoted(c.Core))
	case gone != "" && (!m.isDrawn || c.Distance == decimal.Infinite()):
		c.gone = gone
	case repeats:
		m.report.Errorf(node.At, "the built route from %s to %s passes %s twice. "+
			"List each switch on its way once.", m.quoted(c.Switch), m.quoted(c.Core), m.quoted(twice))
	default:
		c.way = way
	}
}

// findAll has None for each name that has left the network, and returns the first of those that was no passive point.
func (m *Match) findAll(names []document.Node) (switches []int32, gone string) {
	switches = make([]int32, len(names))
	for i := range names {
		name := m.names.today(document.Name(names[i].Text))
		v, ok := m.records.Find(name)
		if !ok {
			v = topology.None
		}
		if !ok && m.plan.active[name] {
			gone = cmp.Or(gone, name)
		}
		switches[i] = v
	}
	return switches, gone
}

// repeated finds a switch that a way passes twice.
func repeated(way []int32) (v int32, found bool) {
	sorted := slices.Clone(way)
	slices.Sort(sorted)
	for i := 1; i < len(sorted); i++ {
		if sorted[i] == sorted[i-1] && sorted[i] != topology.None {
			return sorted[i], true
		}
	}
	return topology.None, false
}
