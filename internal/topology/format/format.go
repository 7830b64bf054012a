// Package format turns a source into records, with a file for each format.
package format

import (
	"path/filepath"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/record"
)

// The names of the formats.
const (
	YAML         = "yaml"
	CSV          = "csv"
	Containerlab = "containerlab"
	Numeric      = "numeric"
)

// format is a way to write a topology, and the ways to know it. Any of those may be nil.
type format struct {
	name, aside string

	named  func(fileName string) bool // in lower case
	looks  func(input, *document.Report) bool
	shaped func(tree *document.Node) bool

	read   func(input, *document.Report) (record.Records, error)
	inYAML bool // it reads the tree, not the text
}

// formats begins with the one that serves where no other is detected.
var formats = []format{
	{name: YAML, aside: " (JSON too)", named: isYAMLName, read: readYAML, inYAML: true},
	{name: CSV, named: endsIn(".csv", ".tsv"), looks: looksLikeCSV, read: readCSV},
	{name: Containerlab, named: isLabName, shaped: isLab, read: readLab, inYAML: true},
	{name: Numeric, looks: looksNumeric, read: readNumeric},
}

// Names lists the formats.
func Names() (names []string) {
	for _, f := range formats {
		names = append(names, f.name)
	}
	return names
}

// Choices lists the formats in a sentence, in Markdown.
func Choices() string {
	var choices []string
	for _, f := range formats {
		choices = append(choices, "`"+f.name+"`"+f.aside)
	}
	return strings.Join(choices[:len(choices)-1], ", ") + " or " + choices[len(choices)-1]
}

// Source is a topology: text, a whole document, or its switches and links.
type Source struct {
	Origin   *document.Origin
	FileName string // helps to detect the format; may be empty
	Text     string // in any encoding

	Tree            *document.Node
	Switches, Links *document.Node
}

// Read turns a source into records. It returns an error only if it cannot go on;
// the others are in the report.
func Read(source Source, arguments *record.Arguments) (records record.Records, report document.Report, err error) {
	in := input{origin: source.Origin, arguments: arguments, tree: source.Tree, switches: source.Switches, links: source.Links}
	f := formats[0]
	if arguments.Format != "" {
		f = find(func(f format) bool { return f.name == arguments.Format })
	}
	if in.tree == nil && in.switches == nil && in.links == nil {
		if in.text, err = document.DecodeText(source.Text, in.origin, &report); err != nil {
			return records, report, err
		}
		if arguments.Format == "" {
			f = detect(source.FileName, in, &report)
		}
		if f.inYAML {
			if in.tree, err = parseYAML(source.FileName, in); err != nil {
				return records, report, err
			}
		}
	} else if !f.inYAML || in.tree == nil {
		f = formats[0]
	}
	if f.name == YAML {
		f = find(func(f format) bool { return f.shaped != nil && f.shaped(in.tree) })
	}
	records, err = f.read(in, &report)
	records.Format = f.name
	return records, report, err
}

// detect goes by the file's name, and then by its text.
func detect(fileName string, in input, report *document.Report) format {
	named := func(f format) bool { return f.named != nil && f.named(strings.ToLower(fileName)) }
	if slices.ContainsFunc(formats, named) {
		return find(named)
	}
	return find(func(f format) bool { return f.looks != nil && f.looks(in, report) })
}

func find(is func(format) bool) format { return formats[max(0, slices.IndexFunc(formats, is))] }

func endsIn(extensions ...string) func(string) bool {
	return func(fileName string) bool { return slices.Contains(extensions, filepath.Ext(fileName)) }
}
