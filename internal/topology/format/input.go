package format

import (
	"path/filepath"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/record"
)

// input is what a format reads.
type input struct {
	origin    *document.Origin
	arguments *record.Arguments

	text            string         // in UTF-8
	tree            *document.Node // for a format that is written in YAML
	switches, links *document.Node // in place of a tree
}

func hasYAMLExtension(fileName string) bool {
	extension := filepath.Ext(fileName)
	return extension == ".yaml" || extension == ".yml" || extension == ".json"
}

func isLabName(fileName string) bool {
	return hasYAMLExtension(fileName) && strings.Contains(filepath.Base(fileName), ".clab.")
}
