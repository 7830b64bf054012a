package decode

import (
	"errors"
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/warning"
)

// passOverNonsense removes the values from descriptions that cannot be read, with a warning.
func passOverNonsense(records *record.Records, r reader) {
	isNonsense := func(v *record.Value, of record.Subject) bool {
		if v.Look != document.Described {
			return false
		}
		trial := r
		trial.report = new(document.Report)
		trial.measures = new(*r.measures)
		new(draft).setField(v, of, trial)
		if v.Field == field.Parent || v.Field == field.Distance && of.IsSwitch() {
			trial.report.Errorf(v.At, "%s, but a drawing has lines in place of parents.", of.Has(v))
		}
		fault, isFaulty := errors.AsType[*document.InputError](trial.report.Err())
		if isFaulty {
			r.report.Warnf(warning.UnreadDescription, v.At, "%s It is only in a description, so it is passed over.", fault.Problems[0].Message)
		}
		return isFaulty
	}
	for i := range records.Switches {
		s := &records.Switches[i]
		if slices.ContainsFunc(s.Fields, isFromDescription) {
			s.Fields = slices.DeleteFunc(s.Fields, func(v record.Value) bool { return isNonsense(&v, record.SwitchNamed(s.Name)) })
		}
	}
	for i := range records.Links {
		k := &records.Links[i]
		isDescribed := k.Distance != nil && k.Distance.Look == document.Described
		if isDescribed && isNonsense(k.Distance, subjectOf(records, k)) {
			k.Distance = nil
		}
		if slices.ContainsFunc(k.Duct, isFromDescription) { // the pieces of a line share their fields
			k.Duct = slices.DeleteFunc(slices.Clone(k.Duct), func(v record.Value) bool { return isNonsense(&v, subjectOf(records, k)) })
		}
	}
}

func isFromDescription(v record.Value) bool { return v.Look == document.Described }
