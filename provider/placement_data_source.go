package provider

import (
	"context"
	"slices"
	"strings"

	"github.com/hashicorp/terraform-plugin-framework/datasource"
	"github.com/hashicorp/terraform-plugin-framework/datasource/schema"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/render"
	"terraform-provider-coreplan/internal/results"
)

const argDiagramFormat = "diagram_format"

func newPlacementDataSource() datasource.DataSource {
	attributes := resultAttributes[results.Plan]()
	attributes[argDiagramFormat] = schema.StringAttribute{Optional: true, MarkdownDescription: "Set it to `svg`, `mermaid` or `dot` to get a `diagram`."}
	return dataSource{
		name:        "placement",
		description: "The cheapest choice of cores for a network, and the cabling to them. The same network always gives the same plan.",
		attributes:  attributes,
		check:       func(c config) error { return checkDiagramFormat(c[argDiagramFormat]) },
		validate:    placement.Validate,
		results: func(ctx context.Context, c config, request placement.Request) (object, error) {
			return place(ctx, request, c[argDiagramFormat])
		},
	}
}

func checkDiagramFormat(format *document.Node) error {
	if !format.IsSet() || format.Kind == document.Unknown || slices.Contains(render.DiagramFormats(), format.Text) {
		return nil
	}
	return document.Errorf(format.At, "%s is %s. Use one of: %s.", argDiagramFormat, format.Describe(), strings.Join(render.DiagramFormats(), ", "))
}

// place gives the results of the data source and of the function.
func place(ctx context.Context, request placement.Request, diagramFormat *document.Node) (object, error) {
	plan, err := placement.Solve(ctx, request)
	if err != nil {
		return nil, err
	}
	r := results.OfPlan(plan)
	if diagramFormat.IsSet() {
		r.Diagram = new(render.Diagram(plan, diagramFormat.Text))
	}
	return resultValues(ctx, r), nil
}
