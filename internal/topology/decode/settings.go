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
	lists              map[field.Field]nameList
	loops              string // empty if it is unknown or wrong
}

func readSettings(records *record.Records, report *document.Report) settings {
	s := settings{
		template: blank, minCores: 1, maxCores: topology.NoLimit, costPerDistance: decimal.New(1, 0),
		lists: map[field.Field]nameList{}, loops: field.LoopsError,
	}
	r, nodes := plainReader(report), &records.Settings
	value := func(f field.Field) *record.Value { return record.ValueOf(f, nodes[f]) }

	s.template.set(records.Defaults, record.TheDefaults, r)
	r.whole(value(field.MinCores), record.Subject{}, &s.minCores)
	r.whole(value(field.MaxCores), record.Subject{}, &s.maxCores)
	r.number(value(field.CostPerDistance), record.Subject{}, &s.costPerDistance)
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
	return s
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
	all      bool
}

func (l nameList) find(records *record.Records, report *document.Report) mentions {
	m := mentions{all: l.all}
	for _, name := range l.names {
		if v, ok := records.Find(document.Name(name.Text)); ok {
			m.switches, m.places = append(m.switches, v), append(m.places, name.At)
		} else if m.all = false; !records.Partial {
			spelling.ReportUndefined(name.At, fmt.Sprintf("%s names %s", l.field, name.Describe()), name.Text, records.Names, report)
		}
	}
	return m
}
