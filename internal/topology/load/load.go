// Package load reads and checks a topology, by running the stages of the reader in turn.
package load

import (
	"errors"
	"fmt"
	"runtime"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/decode"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/format"
	"terraform-provider-coreplan/internal/topology/record"
)

// ErrUnknown means that nothing is wrong so far, but Terraform does not yet know every value.
var ErrUnknown = errors.New("some values are not known yet")

// collectFrom is the size from which the records are worth collecting at once. The
// solver then reuses their memory, where it would otherwise add its own on top.
const collectFrom = 50_000

// Network reads a source. arguments is a map of settings that win over the source's
// own, or nil. It returns warnings even with an error, which is a
// [*document.InputError] or [ErrUnknown].
func Network(source format.Source, arguments *document.Node) (*topology.Network, []document.Problem, error) {
	given, report := record.ReadArguments(arguments, format.Names())
	if err := report.Err(); err != nil {
		return nil, nil, err
	}
	if report.Pending { // without the format and the names of the fields, nothing can be read
		source = Unknown(source.Origin)
	}

	records, problems, err := format.Read(source, &given)
	if report.Add(problems); err != nil {
		return nil, report.Warnings, err
	}
	network, problems := decode.Network(&records)
	report.Add(problems)

	records.Usage.WarnOfForeign(&report)
	if !records.Partial {
		records.Usage.WarnOfUnused(&records.Naming, &report)
	}
	if err := report.Err(); err != nil {
		return nil, report.Warnings, err
	}
	if report.Pending {
		return nil, report.Warnings, ErrUnknown
	}
	if len(network.Switches) >= collectFrom {
		runtime.GC()
	}
	return network, report.Warnings, nil
}

// Settings declares the settings that [Network] takes as arguments.
func Settings() (settings []field.Declaration) {
	for _, f := range field.In(field.OfArguments) {
		setting := f.Declaration()
		if f == field.Format {
			setting.Words, setting.Description = format.Names(), fmt.Sprintf(setting.Description, format.Choices())
		}
		settings = append(settings, setting)
	}
	return settings
}
