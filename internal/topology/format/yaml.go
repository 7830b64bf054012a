package format

import (
	"regexp"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/record"
)

func isYAMLName(fileName string) bool { return hasYAMLExtension(fileName) && !isLabName(fileName) }

var templateAction = regexp.MustCompile(`\{\{-?\s*[\w$.]`)

func parseYAML(fileName string, in input) (*document.Node, error) {
	tree, err := document.ParseYAML(in.text, in.origin)
	if err != nil || strings.HasSuffix(fileName, ".gotmpl") {
		if action := templateAction.FindStringIndex(in.text); action != nil {
			return nil, document.Errorf(in.origin.LineOf(in.text, action[0]), "this is a Go template, not a finished topology. Render it first, and give coreplan the result.")
		}
	}
	if err == nil {
		err = checkTop(tree)
	}
	return tree, err
}

func checkTop(tree *document.Node) error {
	if tree.Is(document.Scalar) && tree.IsSet() {
		return document.Errorf(tree.At, "this is not a topology. YAML or JSON needs switches or links at the top. "+
			"CSV needs a header with name and parent, or with from and to; field_names can map other columns. A path does not stand for its file here.")
	}
	return nil
}

// readYAML reads coreplan's own shape. A document that is only a list is the switches.
func readYAML(in input, report *document.Report) (record.Records, error) {
	b := record.NewBuilder(in.tree, in.arguments, report)
	switch {
	case in.tree == nil:
		b.AddLists(in.switches, in.links)
	case in.tree.Kind == document.List:
		b.AddLists(in.tree, nil)
	default:
		b.AddLists(b.Lists())
	}
	return b.Records(in.origin)
}
