package format

import (
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/archive"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/warning"
	"terraform-provider-coreplan/internal/workbook"
)

// Source is a topology: text, a whole document, or its switches and links.
type Source struct {
	Origin   *document.Origin
	FileName string // helps to detect the format; may be empty
	Text     string // in any encoding

	Tree            *document.Node
	Switches, Links *document.Node
}

// Parsed is a source whose syntax has been read.
type Parsed struct {
	input
	format format
}

// Top is the document, or nil if the source is none.
func (p Parsed) Top() *document.Node { return p.tree }

// Parse finds the format of a source, and reads its syntax. An archive may hold several
// texts. It returns an error if it cannot go on; the report has warnings.
func Parse(source Source, arguments *record.Arguments) (parsed []Parsed, report document.Report, err error) {
	if archive.Is(source.Text) {
		parsed, err = parseArchive(source.Text, input{origin: source.Origin, arguments: arguments}, &report)
		return parsed, report, err
	}
	p, report, err := parsePlain(source, arguments)
	if err == nil {
		return []Parsed{p}, report, nil
	}
	if diagnosis := workbook.Diagnose(source.Text, source.FileName, source.Origin); diagnosis != nil {
		return nil, document.Report{}, diagnosis // the warnings took it for text
	}
	return nil, report, err
}

func parsePlain(source Source, arguments *record.Arguments) (p Parsed, report document.Report, err error) {
	p.input = input{origin: source.Origin, arguments: arguments, tree: source.Tree, switches: source.Switches, links: source.Links}
	p.format = find(func(f format) bool { return f.name == arguments.Format })
	if p.tree != nil || p.switches != nil || p.links != nil {
		if p.format.inYAML == nil || p.tree == nil || p.tree.Kind == document.Unknown {
			p.format = formats[0]
		}
		return p, report, nil
	}
	if err := refuseLayer(source.Text, p.origin); err != nil {
		return p, report, err
	}
	p.text, err = document.DecodeText(source.Text, p.origin, &report)
	if err != nil {
		return p, report, err
	}
	if arguments.Format == "" {
		p.format = detect(source.FileName, p.input, &report)
	}
	if p.format.inYAML != nil && p.format.inYAML(p.input) {
		p.tree, err = parseYAML(source.FileName, p.input)
		p.text = ""
	}
	return p, report, err
}

// Read turns sources into records: one for each, but for those that a format reads
// together. It returns an error only if it cannot go on; the others are in the report.
func Read(sources []Parsed, arguments *record.Arguments) (all []record.Records, report document.Report, err error) {
	sources = slices.Clone(sources)
	joining := format{}
	for i := range sources {
		p := &sources[i]
		p.arguments = p.own(arguments)
		if p.isNamedFor(field.ExistingCables) {
			p.format = format{name: p.format.name, read: alone(readRegister)}
		} else if p.format.name == YAML || p.format.name == CSV || p.grid != nil {
			if j := slices.IndexFunc(formats, func(f format) bool { return f.within != nil && f.within(p.input) }); j >= 0 {
				p.format = formats[j]
			}
		}
		if p.format.joins != nil {
			joining = p.format
		}
	}
	read := func(f format, ins ...input) error {
		records, err := f.read(ins, &report)
		records.Format = f.name
		isOneOfSeveral := arguments.Several && f.joins == nil
		if err == nil && isOneOfSeveral && ins[0].addsNothing(&records) {
			report.Warnf(warning.UnusedFile, ins[0].origin.Place(), "this file adds nothing: it has no switches, links or settings. Check that it is the right one, or leave it out.")
		}
		all = append(all, records)
		return err
	}
	var together []input
	for _, p := range sources {
		if joining.joins != nil && !p.isNamedFor(field.ExistingCables) && (p.format.name == joining.name || joining.joins(p.input)) {
			p.arguments = arguments // the format chooses each input's names itself
			together = append(together, p.input)
		} else if err := read(p.format, p.input); err != nil {
			return nil, report, err
		}
	}
	if together != nil {
		err = read(joining, together...)
	}
	return all, report, err
}

// detect goes by the file's name, and then by its text.
func detect(fileName string, in input, report *document.Report) format {
	named := func(f format) bool { return f.named != nil && f.named(strings.ToLower(fileName)) }
	if slices.ContainsFunc(formats, named) {
		return find(named)
	}
	return find(func(f format) bool { return f.looks != nil && f.looks(in, report) })
}
