// Package load reads and checks a topology, by running the stages of the reader in turn.
package load

import (
	"errors"
	"fmt"
	"runtime"

	"terraform-provider-coreplan/internal/archive"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/built"
	"terraform-provider-coreplan/internal/topology/decode"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/format"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/sift"
	"terraform-provider-coreplan/internal/topology/trace"
)

// ErrUnknown means that nothing is wrong so far, but Terraform does not yet know every value.
var ErrUnknown = errors.New("some values are not known yet")

// collectFrom is the size from which the records are worth collecting at once. The
// solver then reuses their memory, where it would otherwise add its own on top.
const collectFrom = 50_000

// Network reads one or more sources. arguments is a map of settings that win over the sources'
// own, or nil. The report has the warnings and the policy for them even with an error, which is a
// [*document.InputError] or [ErrUnknown].
func Network(sources []format.Source, arguments *document.Node) (*topology.Network, document.Report, error) {
	given, report := record.ReadArguments(arguments, format.Names())
	if err := report.Err(); err != nil {
		return nil, report, err
	}
	given.Several = len(sources) > 1
	if given.Unsure { // without the format and the names of the fields, nothing can be read
		sources = []format.Source{Unknown(sources[0].Origin)}
	}
	joined, err := readRecords(sources, &given, &report)
	report.Policy = decode.Policy(&given.Settings, &report)
	if err != nil {
		return nil, report, err
	}
	plan, err := built.Read(joined.Settings[field.BuiltPlan])
	if err != nil {
		return nil, report, err
	}
	warnsOfUnlisted := given.Several || !joined.Drawing.IsEmpty()
	records, problems := trace.Records(joined, plan.Trenches, func(r record.Records) (record.Records, document.Report) {
		return sift.Records(r, warnsOfUnlisted, sources[0].Origin)
	})
	report.Add(problems)
	network, match, problems := decode.Network(&records, plan)
	report.Add(problems)

	records.Usage.WarnOfForeign(&report)
	if !records.Partial {
		records.Usage.WarnOfUnused(&records.Naming, &report)
	}
	if err := report.Err(); err != nil {
		return nil, report, err
	}
	if report.Pending {
		return nil, report, ErrUnknown
	}
	match.Fit(network, &report)
	network.SetAsideDominated()
	if len(network.Switches) >= collectFrom {
		runtime.GC()
	}
	return network, report, report.Err()
}

// readRecords runs the stages from sources to the records of all, and adds to the arguments what they adopt
// from the sources. It returns an error only if it cannot go on.
func readRecords(sources []format.Source, given *record.Arguments, report *document.Report) (record.Records, error) {
	if err := checkTogether(sources); err != nil {
		return record.Records{}, err
	}
	var parsed []format.Parsed
	for _, source := range sources {
		texts, problems, err := format.Parse(source, given)
		report.Add(problems)
		if err != nil {
			return record.Records{}, err
		}
		parsed = append(parsed, texts...)
	}
	tops := make([]*document.Node, len(parsed))
	for i, p := range parsed {
		tops[i] = p.Top()
	}
	report.Add(given.Adopt(tops))

	parsed, problems, err := format.Tables(parsed, given)
	report.Add(problems)
	if err != nil {
		return record.Records{}, err
	}
	given.Several = given.Several || len(parsed) > 1

	each, problems, err := format.Read(parsed, given)
	report.Add(problems)
	if err != nil {
		return record.Records{}, err
	}
	joined, problems, err := record.Join(each, sources[0].Origin)
	report.Add(problems)
	if cables := joined.Settings[field.ExistingCables]; cables != nil { // only an argument is left there, and it wins over the files
		joined.Cables = nil
		joined.AddCables(cables, given.Naming, report)
	}
	return joined, err
}

func checkTogether(sources []format.Source) error {
	if len(sources) == 1 {
		return nil
	}
	texts := make([]string, len(sources))
	unpacked := 0
	for i, source := range sources {
		texts[i] = source.Text
		unpacked += archive.Size(source.Text)
		if err := document.CheckSize(source.Origin, unpacked); err != nil {
			return err
		}
	}
	return document.CheckTogether(texts, sources[len(sources)-1].Origin)
}

// Settings declares the settings that [Network] takes as arguments.
func Settings() (settings []field.Declaration) {
	for _, f := range field.In(field.OfArguments) {
		setting := f.Declaration()
		if f == field.Format {
			setting.Words = format.Names()
			setting.Description = fmt.Sprintf(setting.Description, format.Choices())
		}
		settings = append(settings, setting)
	}
	return settings
}
