// Package load reads and checks a topology, by running the stages of the reader in turn.
package load

import (
	"errors"
	"fmt"
	"runtime"

	"terraform-provider-coreplan/internal/archive"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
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
	records, err := readRecords(sources, &given, &report)
	report.Policy = decode.Policy(&given.Settings, &report)
	if err != nil {
		return nil, report, err
	}
	network, problems := decode.Network(&records)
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
	if len(network.Switches) >= collectFrom {
		runtime.GC()
	}
	return network, report, nil
}

// readRecords runs the stages from sources to the records that stay, and adds to the arguments what they adopt
// from the sources. It returns an error only if it cannot go on.
func readRecords(sources []format.Source, given *record.Arguments, report *document.Report) (record.Records, error) {
	origin := sources[0].Origin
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
	joined, problems, err := record.Join(each, origin)
	report.Add(problems)
	if err != nil {
		return record.Records{}, err
	}
	joined.Settings[field.BuiltPlan], err = parsedPlan(joined.Settings[field.BuiltPlan])
	if err != nil {
		return record.Records{}, err
	}
	warnsOfUnlisted := given.Several || !joined.Drawing.IsEmpty()
	records, problems := finish(joined, warnsOfUnlisted, origin)
	if trace.MayNeedDescribedEnds(&joined.Drawing, &records) {
		joined.Drawing.NeedsDescribedEnds = true
		records, problems = finish(joined, warnsOfUnlisted, origin)
	}
	report.Add(problems)
	if len(records.Gaps) > 0 {
		records.GapAdvice = trace.Advice(&records, func(setting field.Field, value string) record.Records {
			changed := joined
			changed.Settings[setting] = &document.Node{Kind: document.Scalar, Text: value}
			retried, _ := finish(changed, false, origin) // what is wrong shows in the records
			return retried
		})
	}
	return records, nil
}

// finish runs the stages that follow the joining of all files.
func finish(joined record.Records, warnsOfUnlisted bool, origin *document.Origin) (record.Records, document.Report) {
	traced, report := trace.Records(joined)
	sifted, problems := sift.Records(traced, warnsOfUnlisted, origin)
	report.Add(problems)
	connected, problems := trace.Connect(sifted)
	report.Add(problems)
	return connected, report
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
