package provider

import (
	"context"
	"slices"
	"strings"

	"github.com/hashicorp/terraform-plugin-framework/datasource/schema"
	"github.com/hashicorp/terraform-plugin-go/tftypes"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/render"
	"terraform-provider-coreplan/internal/render/picture"
	"terraform-provider-coreplan/internal/topology/load"
)

// The arguments that ask a plan for more results. They are no settings of a topology.
const (
	argDiagramFormat = "diagram_format"
	argExplain       = "explain"
	argSchedule      = "include_schedule"
	argFailures      = "include_failures"
	argWorks         = "include_works"
	argAsBuilt       = "include_as_built"
)

var extraArguments = attributes{
	argDiagramFormat: schema.StringAttribute{Optional: true, MarkdownDescription: "Gives a `diagram`: `html`, the page for a review; `svg`, `mermaid` or `dot`; or, where the switches have coordinates, `map` or `geojson`."},
	argExplain:       schema.BoolAttribute{Optional: true, MarkdownDescription: "`true` gives `alternatives`. Each takes about as long as the plan."},
	argSchedule:      schema.BoolAttribute{Optional: true, MarkdownDescription: "`true` gives the `schedule`, `routes` and `backup_routes`."},
	argFailures:      schema.BoolAttribute{Optional: true, MarkdownDescription: "`true` gives `failures`."},
	argWorks:         schema.BoolAttribute{Optional: true, MarkdownDescription: "`true` gives `works`."},
	argAsBuilt:       schema.BoolAttribute{Optional: true, MarkdownDescription: "`true` gives `as_built`."},
}

// extras is what those arguments ask for.
type extras struct {
	diagram string
	explain bool
	include render.Included
	pending bool // one of them is not known yet
}

func readExtras(argument func(name string) *document.Node) (e extras, err error) {
	var report document.Report
	choose := func(name string, words ...string) string {
		node := argument(name)
		if !node.IsSet() || report.Waits(node.Kind) {
			return ""
		}
		if !slices.Contains(words, node.Text) {
			report.Errorf(node.At, "%s is %s. Use one of: %s.", name, node.Describe(), strings.Join(words, ", "))
		}
		return node.Text
	}
	e.diagram = choose(argDiagramFormat, picture.Formats()...)
	e.explain = choose(argExplain, "true", "false") == "true"
	e.include.Schedule = choose(argSchedule, "true", "false") == "true"
	e.include.Failures = choose(argFailures, "true", "false") == "true"
	e.include.Works = choose(argWorks, "true", "false") == "true"
	e.include.AsBuilt = choose(argAsBuilt, "true", "false") == "true"
	e.pending = report.Pending
	return e, report.Err()
}

func (e extras) addTo(request placement.Request) placement.Request {
	request.Explain = e.explain
	request.Mapped = picture.NeedsPositions(e.diagram)
	return request
}

func (e extras) solve(ctx context.Context, request placement.Request) (*named.Plan, error) {
	if e.pending {
		return nil, load.ErrUnknown
	}
	return placement.Solve(ctx, e.addTo(request))
}

func (e extras) results(ctx context.Context, plan *named.Plan) (object, error) {
	r, err := render.Results(plan, e.include)
	if err != nil {
		return nil, err
	}
	if e.diagram != "" {
		r.Diagram = new(picture.Draw(plan, e.diagram))
	}
	return resultValues(ctx, r), nil
}

// doubtWarnings is for the results of a plan that could do without some unknown values. A warning may
// quote such a value, or go once it is known. So if there are any, they wait, and so does the page that shows them.
func doubtWarnings(results object) {
	if warnings, _ := as[[]tftypes.Value](results["warnings"]); len(warnings) == 0 {
		return
	}
	for _, name := range []string{"warnings", "diagram"} {
		if !results[name].IsNull() {
			results[name] = unknown(results[name].Type())
		}
	}
}
