package record

import (
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/spelling"
	"terraform-provider-coreplan/internal/warning"
)

// Builder gathers one topology's records. A format adds the switches, and then the links.
type Builder struct {
	records  Records
	report   *document.Report
	declared int // the switches that came before the first link, or -1 before that

	switches, links *document.Node // at the top of the document

	alone          bool // no other source adds to these records
	switchesUnread bool // a switch that only links name may yet be defined
}

// NewBuilder reads the top of a document, which may be nil, and lays the arguments
// over its settings. This and all later problems go into report.
func NewBuilder(top *document.Node, arguments *Arguments, report *document.Report) *Builder {
	b := &Builder{report: report, declared: -1}
	r := &b.records
	r.Naming = arguments.Naming
	r.Sieves = arguments.Sieves
	r.Notations = map[*document.Origin]Notation{}
	b.alone = !arguments.Several
	r.Partial = arguments.Unsure || top != nil && report.Waits(top.Kind)

	topKeys := r.Naming.Vocabulary(spelling.Document, report)
	defaultKeys := r.Naming.Vocabulary(spelling.Defaults, report)
	written := topKeys.Read(top, report)
	var defaults spelling.Entries
	for _, node := range []*document.Node{written[field.Defaults], arguments.Settings[field.Defaults]} {
		if IsMap(field.Defaults.String(), node, report) {
			defaults = defaultKeys.Read(node, report).Over(defaults)
		} else if node != nil {
			defaults = doubtfulEntries()
		}
	}
	b.switches = written[field.Switches]
	b.links = written[field.Links]
	written[field.Switches] = nil
	written[field.Links] = nil
	r.AddCables(written[field.ExistingCables], r.Naming, report)
	written[field.ExistingCables] = nil
	r.Settings = arguments.Settings.Over(written)
	r.Defaults = FieldsOf(&defaults)
	b.Note(topKeys.Usage)
	b.Note(defaultKeys.Usage)
	return b
}

// Naming is what the topology calls its fields.
func (b *Builder) Naming() *spelling.Naming { return &b.records.Naming }

// Lists returns the switches and the links that the document has at its top. Either may be nil.
func (b *Builder) Lists() (switches, links *document.Node) { return b.switches, b.links }

// Head is the records so far, which are only the settings.
func (b *Builder) Head() Records { return b.records }

// Expect makes room for so many switches and links.
func (b *Builder) Expect(switches, links int) {
	size := min(max(switches, links), MaxSwitches) + 1
	b.records.Switches = make([]Switch, 0, size)
	b.records.index = make(map[string]int32, size)
	b.records.Links = make([]Link, 0, links)
}

// Full reports whether there are too many switches to go on.
func (b *Builder) Full() bool { return len(b.records.Switches) > MaxSwitches }

// AddSwitch adds a switch, unless it is there already.
func (b *Builder) AddSwitch(s Switch) {
	s.Listed = true
	switch first, taken := b.records.index[s.Name]; {
	case !taken:
		b.add(s)
	case b.Rejects(s.Match):
	case b.Rejects(b.records.Switches[first].Match):
		b.records.Switches[first] = s
	default:
		b.report.Errorf(s.At, "switch %s is defined twice; the first is at %s. Remove or rename one; a switch with two uplinks needs links in place of parents.",
			document.Quote(s.Name), b.records.Switches[first].At)
	}
}

// LeaveOut warns that some things are left out, and keeps that for the summary. what follows "left out:".
func (b *Builder) LeaveOut(code warning.Code, at document.Place, what string, remedies ...document.Phrase) {
	b.records.LeaveOut(code, at, what, b.report, remedies...)
}

// SetNotation says how a text writes its numbers.
func (b *Builder) SetNotation(origin *document.Origin, n Notation) { b.records.Notations[origin] = n }

func (b *Builder) add(s Switch) int32 {
	v := int32(len(b.records.Switches))
	b.records.Switches = append(b.records.Switches, s)
	b.records.index[s.Name] = v
	return v
}

// AddEnd adds a switch that no list has, and of which its links tell more than the name.
func (b *Builder) AddEnd(s Switch) { b.add(s) }

// End returns the switch at one end of a link, and adds it if it is new.
func (b *Builder) End(name string, at document.Place) int32 {
	if b.declared < 0 {
		b.declared = len(b.records.Switches)
	}
	if v, ok := b.records.index[name]; ok {
		return v
	}
	if b.switchesUnread {
		return b.add(Switch{Name: name, At: at, Fields: fieldsInDoubt})
	}
	return b.add(Switch{Name: name, At: at})
}

// fieldsInDoubt keep a switch from being told that it has no price, or no coordinates.
var fieldsInDoubt = Fields{
	{Field: field.UpgradeCost, Kind: document.Unknown},
	{Field: field.Latitude, Kind: document.Unknown},
	{Field: field.Longitude, Kind: document.Unknown},
}

// AddLink adds a link.
func (b *Builder) AddLink(k Link) { b.records.Links = append(b.records.Links, k) }

// AddAlias lets settings and other files call a switch by a second name, which no switch of this topology has.
func (b *Builder) AddAlias(alias, name string) {
	if b.records.Aliases == nil {
		b.records.Aliases = map[string]string{}
	}
	b.records.Aliases[alias] = name
}

// AddCircuitEnd notes a cable to a circuit, which is left out.
func (b *Builder) AddCircuitEnd(e CircuitEnd) { b.records.Circuits = append(b.records.Circuits, e) }

// DoubtLinks notes that a link could not be read.
func (b *Builder) DoubtLinks() { b.records.LinksInDoubt = true }

// Skip notes that node cannot be read: for now if it is unknown, or else for the reason given.
func (b *Builder) Skip(node *document.Node, format string, args ...any) {
	b.records.Partial = true
	if !b.report.Waits(node.Kind) {
		b.report.Errorf(node.At, format, args...)
	}
}

// IsLinkList reports whether the links are a list that can be read now.
func (b *Builder) IsLinkList(node *document.Node) bool {
	if node.Kind != document.List {
		b.DoubtLinks()
		b.Skip(node, "links must be a list, with from, to and distance in each item, but is %s.", node.Describe())
	}
	return node.Kind == document.List
}

// Supply notes that a format has given these fields, whatever field_names calls them.
func (b *Builder) Supply(fields ...field.Field) {
	for _, f := range fields {
		b.records.Usage.Used[f] = true
	}
}

// Note takes in the keys that a format has met on its own.
func (b *Builder) Note(usage spelling.Usage) { b.records.Usage.Add(usage) }

// Records finishes the topology. Its error is that of a limit.
func (b *Builder) Records(origin *document.Origin) (Records, error) {
	r := &b.records
	if err := document.CheckCounts(origin, 0, len(r.Switches)); err != nil {
		return Records{}, err
	}
	seesAllSwitches := b.alone && len(r.Sieves.Switches.Tests) == 0 && !b.switchesUnread
	linksAddedNames := b.declared >= 0 && b.declared < len(r.Switches)
	if seesAllSwitches && linksAddedNames {
		b.checkCase()
	}
	r.sortByName()
	return *r, nil
}

// checkCase refuses a switch that only links name, if another differs from it only
// by case. It is almost surely a slip, and would become a switch of its own.
func (b *Builder) checkCase() {
	byLower := make(map[string]string, len(b.records.Switches))
	for i := range b.records.Switches {
		s := &b.records.Switches[i]
		lower := strings.ToLower(s.Name)
		if other, ok := byLower[lower]; !ok {
			byLower[lower] = s.Name
		} else if i >= b.declared {
			b.records.LinksInDoubt = true
			s.Fields = fieldsInDoubt
			b.report.Errorf(s.At, "a link names %s, which differs from another switch only by case. Did you mean %s? If there are two, list both under switches.", document.Quote(s.Name), document.Quote(other))
		}
	}
}
