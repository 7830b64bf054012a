package load

import (
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
)

// parsedPlan reads a built_plan that is given as text, such as that of as_built. It returns any other value as it is.
func parsedPlan(plan *document.Node) (*document.Node, error) {
	if !plan.Is(document.Scalar) {
		return plan, nil
	}
	origin := plan.At.Origin()
	if plan.At.Line() > 0 { // the lines of the text are not those of the file that holds it
		origin = document.NewOrigin(field.BuiltPlan.String(), plan.At.Argument())
	}
	tree, err := parseDocument(plan.Text, origin)
	if err == nil && !tree.Is(document.Map) {
		return nil, document.Errorf(plan.At, "built_plan is %s, which is not a plan. Give it the text of as_built, or a map of results; in Terraform, read a file with file().", plan.Describe())
	}
	return tree, err
}

// ReadPlan reads a saved plan from a file of YAML or JSON.
func ReadPlan(path string) (*document.Node, error) {
	source, err := ReadFile(path, document.NewOrigin(path, ""))
	if err != nil {
		return nil, err
	}
	tree, err := parseDocument(source.Text, source.Origin)
	if err == nil && !tree.IsSet() {
		return nil, document.Errorf(tree.At, "this file is empty. A command that writes to the file that it reads empties it first: write to another.")
	}
	return tree, err
}

func parseDocument(raw string, origin *document.Origin) (*document.Node, error) {
	text, err := document.DecodeText(raw, origin, new(document.Report))
	if err != nil {
		return nil, err
	}
	return document.ParseYAML(text, origin)
}
