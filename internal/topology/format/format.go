// Package format turns a source into records, with a file for each format.
package format

import (
	"path/filepath"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/archive"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/workbook"
)

// The names of the formats.
const (
	YAML         = "yaml"
	CSV          = "csv"
	Containerlab = "containerlab"
	Numeric      = "numeric"
	NetBox       = "netbox"
	NodeLink     = "node-link"
	GeoJSON      = "geojson"
	KML          = "kml"
	KMZ          = "kmz"
	XLSX         = "xlsx"
)

// format is a way to write a topology, and the ways to know it. Any of those may be nil.
type format struct {
	name, aside string

	named  func(fileName string) bool // in lower case
	looks  func(input, *document.Report) bool
	inYAML func(input) bool // whether the text has to be parsed for it

	// within knows a text that was taken for YAML or CSV to be of this format instead.
	within func(input) bool

	// packs knows a zip archive to be of this format, and unpack gives the inputs that it holds.
	packs  func(*archive.Archive) bool
	unpack func(*archive.Archive, input, *document.Report) ([]input, error)

	read  func([]input, *document.Report) (record.Records, error)
	joins func(input) bool // it reads all its inputs together, and those others for which this is true
}

// formats begins with the one that serves where no other is detected.
var formats = []format{
	{name: YAML, aside: " (JSON too)", named: isYAMLName, inYAML: always, read: alone(readYAML)},
	{name: CSV, named: endsIn(".csv", ".tsv"), looks: looksLikeCSV, read: alone(readCSV)},
	{name: Containerlab, named: isLabName, inYAML: always, within: isLab, read: alone(readLab)},
	{name: Numeric, looks: looksNumeric, read: alone(readNumeric)},
	{name: NetBox, looks: looksLikeNetBox, inYAML: isBracketed, within: isNetBox, read: readNetBox, joins: listsDevices},
	{name: NodeLink, inYAML: always, within: isNodeLink, read: alone(readNodeLink)},
	{name: GeoJSON, inYAML: always, within: isGeoJSON, read: alone(readGeoJSON)},
	{name: KML, named: endsIn(".kml"), looks: looksLikeKML, read: alone(readKML)},
	{name: KMZ, packs: isKMZ, unpack: unpackKMZ, read: alone(readKML)},
	{name: XLSX, packs: workbook.Is, unpack: unpackWorkbook, read: alone(readSheet)},
}

func always(input) bool { return true }

func alone(read func(input, *document.Report) (record.Records, error)) func([]input, *document.Report) (record.Records, error) {
	return func(ins []input, report *document.Report) (record.Records, error) { return read(ins[0], report) }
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

func find(is func(format) bool) format { return formats[max(0, slices.IndexFunc(formats, is))] }

func endsIn(extensions ...string) func(string) bool {
	return func(fileName string) bool { return slices.Contains(extensions, filepath.Ext(fileName)) }
}
