package decode

import (
	"fmt"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
)

// settings is all that can be read without the switches.
type settings struct {
	template           draft // the defaults
	minCores, maxCores int
	costPerDistance    decimal.Decimal
	slack              decimal.Decimal
	costTolerance      *decimal.Decimal
	maxUpgradeCost     *decimal.Decimal
	headroom           decimal.Decimal
	models             []topology.Model
	cableTypes         []topology.CableType
	shared             *topology.Shared
	routeFactor        *decimal.Decimal
	replaceCores       bool
	routing            routing
	lists              map[field.Field]nameList
	loops              string // empty if it is unknown or wrong
}

func readSettings(records *record.Records, r reader) settings {
	s := settings{
		template:        blank,
		minCores:        1,
		maxCores:        topology.NoLimit,
		costPerDistance: decimal.New(1, 0),
		lists:           map[field.Field]nameList{},
		loops:           field.LoopsError,
	}
	if r.withShared {
		s.costPerDistance = decimal.Decimal{}
	}
	report := r.report
	nodes := &records.Settings
	value := func(f field.Field) *record.Value { return record.ValueOf(f, nodes[f]) }

	s.template.set(records.Defaults, anyField, record.TheDefaults, r)
	r.whole(value(field.MinCores), record.Subject{}, &s.minCores)
	r.whole(value(field.MaxCores), record.Subject{}, &s.maxCores)
	r.number(value(field.CostPerDistance), record.Subject{}, &s.costPerDistance)
	r.number(value(field.Slack), record.Subject{}, &s.slack)
	s.costTolerance = r.optional(value(field.CostTolerance))
	if s.costTolerance != nil && s.costTolerance.Units(0) > 0 {
		report.Errorf(value(field.CostTolerance).At, "cost_tolerance is %s, which would accept any plan. It is a part of the cost: write 0.01 for one percent.", s.costTolerance)
	}
	s.maxUpgradeCost = r.optional(value(field.MaxUpgradeCost))
	r.number(value(field.Headroom), record.Subject{}, &s.headroom)
	if s.headroom.Units(0) > 0 {
		report.Errorf(value(field.Headroom).At, "headroom is %s, which would leave a new core no room. %s", s.headroom, whatHeadroomIs)
	}
	s.routeFactor = r.optional(value(field.RouteFactor))
	if s.routeFactor != nil && s.routeFactor.IsZero() {
		report.Errorf(value(field.RouteFactor).At, "route_factor is 0, which would make links free. It is the length of a route over that of a straight line, such as 1.3.")
	}
	s.models = readModels(records, r)
	s.cableTypes = readCableTypes(cableTypes, records, s.costPerDistance, r)
	s.shared = readShared(records, &s, r)
	r.boolean(value(field.ReplaceCores), record.Subject{}, &s.replaceCores)
	if s.minCores > s.maxCores {
		report.Errorf(nodes[field.MinCores].At, "min_cores is %d, which is above max_cores, %d. Lower the one or raise the other.", s.minCores, s.maxCores)
	}

	for _, f := range []field.Field{field.ExistingCores, field.RequiredCores, field.ForbiddenCores, field.Gateways} {
		names, all := record.Names(f, nodes[f], report)
		s.lists[f] = nameList{f, names, all}
	}
	if loops := nodes[field.Loops]; loops != nil {
		s.loops = record.Word(field.Loops, loops, field.Loops.Declaration().Words, report)
		if gateways := s.lists[field.Gateways]; s.loops == field.LoopsShortestPath && len(gateways.names) == 0 && gateways.all {
			s.lists[field.Gateways] = nameList{}
			report.Errorf(loops.At, "loops = shortest_path keeps the shortest way to a gateway, so it needs gateways. Name the root of the network in %s.", field.Gateways.Named())
		}
	}
	s.routing = readRouting(records, &s, r)
	return s
}

// optional is the number of a setting, or nil if that is not set or cannot be read.
func (r reader) optional(v *record.Value) *decimal.Decimal {
	var number decimal.Decimal
	if !r.number(v, record.Subject{}, &number) {
		return nil
	}
	return &number
}

// nameList is a setting that names switches.
type nameList struct {
	field field.Field
	names []*document.Node
	all   bool // no name is unknown or wrong
}

// mentions is the switches that a setting names.
type mentions struct {
	switches []int32
	places   []document.Place
	has      map[int32]bool
	all      bool
}

func (m *mentions) add(v int32, at document.Place) {
	m.switches = append(m.switches, v)
	m.places = append(m.places, at)
	m.has[v] = true
}

func (l nameList) find(records *record.Records, report *document.Report) mentions {
	m := mentions{has: map[int32]bool{}, all: l.all}
	for _, name := range l.names {
		if v, ok := records.Find(document.Name(name.Text)); ok {
			m.add(v, name.At)
			continue
		}
		m.all = false
		if !records.Partial {
			spelling.ReportUndefined(name.At, fmt.Sprintf("%s names %s", l.field, name.Describe()), name.Text, records.Names, report)
		}
	}
	return m
}
