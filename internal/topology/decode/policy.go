package decode

import (
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
	"terraform-provider-coreplan/internal/warning"
)

// Policy reads strict and ignore_warnings. It needs no network, since it holds for the warnings of one that cannot be read.
func Policy(settings *spelling.Entries, report *document.Report) (policy warning.Policy) {
	reader{report: report}.boolean(record.ValueOf(field.Strict, settings[field.Strict]), record.Subject{}, &policy.Strict)
	codes := slices.Collect(warning.Names)
	names, _ := record.Names(field.IgnoreWarnings, settings[field.IgnoreWarnings], report)
	for _, name := range names {
		code, exact := spelling.Nearest(name.Text, codes)
		if exact {
			policy.Ignored = append(policy.Ignored, code)
			continue
		}
		remedy := "Each warning shows its code."
		if code != "" {
			remedy = "Did you mean " + document.Quote(code) + "?"
		}
		report.Warnf(warning.UnknownCode, name.At, "%s has %s, which is the code of no warning. %s", field.IgnoreWarnings.Named(), name.Describe(), remedy)
	}
	return policy
}
