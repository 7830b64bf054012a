package decode

import (
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/warning"
)

// ducts is what the records give of links, beside their ends and distances. Both lists are nil if they give nothing.
type ducts struct {
	ofLinks    []*topology.Duct
	ofSwitches []*topology.Duct // for the link to each one's parent
	matter     bool             // to the plan, as a label does not
}

func (d ducts) areGiven() bool { return d.ofSwitches != nil }

// ductAt takes one of those lists.
func ductAt(list []*topology.Duct, i int) *topology.Duct {
	if i >= len(list) || list[i] == nil {
		return &blank.duct
	}
	return list[i]
}

func readDucts(records *record.Records, defaults topology.Duct, r reader) ducts {
	plain := defaults
	plain.Label = ""
	areGiven, matter := hasDuctValues(records)
	matter = matter || plain != blank.duct || r.withShared
	if !areGiven && !matter && defaults.Label == "" {
		return ducts{}
	}
	last := &defaults // neighbours are often alike, and can then share one
	keep := func(duct topology.Duct) *topology.Duct {
		if duct != *last {
			last = new(duct)
		}
		return last
	}
	d := ducts{make([]*topology.Duct, len(records.Links)), make([]*topology.Duct, len(records.Switches)), matter}
	for i := range records.Links {
		k := &records.Links[i]
		own := draft{duct: defaults}
		if k.Duct != nil {
			own.set(k.Duct, anyField, subjectOf(records, k), r)
		}
		if k.Course != nil && !own.duct.Cost.IsZero() {
			const cents = 2
			own.duct.Cost = shareOf(own.duct.Cost, k.Course, max(cents, own.duct.Cost.Places()))
		}
		d.ofLinks[i] = keep(own.duct)
	}
	for v := range records.Switches {
		if s := &records.Switches[v]; records.ValueOf(v, field.Parent) != nil {
			own := draft{duct: defaults}
			own.set(s.Fields, isOfDuct, record.SwitchNamed(s.Name), r)
			d.ofSwitches[v] = keep(own.duct)
		}
	}
	d.warnOfStrays(records, r.report)
	return d
}

// hasDuctValues also reports whether any is a price or a limit on ways.
func hasDuctValues(records *record.Records) (areGiven, matter bool) {
	for v := range records.Values {
		if isOfDuct(v.Field) && !v.Field.Is(field.MayBeOwn) {
			return true, true
		}
		areGiven = areGiven || isOfDuct(v.Field)
	}
	return areGiven, false
}

// warnOfStrays names the first switch that gives a value to a link that it does not have.
func (d ducts) warnOfStrays(records *record.Records, report *document.Report) {
	isStray := func(v record.Value) bool { return isOfDuct(v.Field) && v.Kind == document.Scalar && v.Text != "0" }
	for v, duct := range d.ofSwitches {
		if duct != nil {
			continue
		}
		s := &records.Switches[v]
		if i := slices.IndexFunc(s.Fields, isStray); i >= 0 {
			report.Warnf(warning.MisplacedField, s.Fields[i].At, "%s, but no parent, so that is passed over, here and on any other such switch. Give it to a link.", record.SwitchNamed(s.Name).Has(&s.Fields[i]))
			return
		}
	}
}
