package topology

import (
	"path/filepath"
	"regexp"
	"strings"

	"terraform-provider-coreplan/internal/document"
)

// Format is a way to write a topology as text.
type Format string

// The formats. YAML takes in JSON.
const (
	YAML         Format = "yaml"
	CSV          Format = "csv"
	Containerlab Format = "containerlab"
	Numeric      Format = "numeric"
)

var (
	numericStart   = regexp.MustCompile(`^\s*\d+\s+[-+]?[\d.]+(\s+[-+]?[\d.]|\s*$)`)
	templateAction = regexp.MustCompile(`\{\{-?\s*[\w$.]`)
)

// detect goes by the format setting, then the file's name, then its content.
// Containerlab is also found later, by the shape of the YAML.
func (l *loader) detect(fileName, text string) Format {
	if l.Format != "" {
		return l.Format
	}
	switch name := strings.ToLower(fileName); filepath.Ext(name) {
	case ".csv", ".tsv":
		return CSV
	case ".yaml", ".yml", ".json":
		if strings.Contains(filepath.Base(name), ".clab.") {
			return Containerlab
		}
		return YAML
	}
	if header, _ := l.findHeader(text); len(header.columns) > 1 && !header.prose {
		return CSV
	}
	if numericStart.MatchString(text) {
		return Numeric
	}
	return YAML
}

func (l *loader) parse(fileName, text string) (*document.Node, error) {
	if l.Format == CSV {
		return l.parseCSV(text)
	}
	tree, err := document.ParseYAML(text, l.origin)
	if err != nil || strings.HasSuffix(fileName, ".gotmpl") {
		if action := templateAction.FindStringIndex(text); action != nil {
			return nil, document.Errorf(l.origin.LineOf(text, action[0]), "this is a Go template, not a finished topology. Render it first, and give coreplan the result.")
		}
	}
	return tree, err
}
