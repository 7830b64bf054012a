package provider

import (
	"context"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/results"
	"terraform-provider-coreplan/internal/topology/format"

	"github.com/hashicorp/terraform-plugin-framework/function"
	"github.com/hashicorp/terraform-plugin-framework/types"
	"github.com/hashicorp/terraform-plugin-log/tflog"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement"
)

type placeFunction struct{}

func (placeFunction) Metadata(_ context.Context, _ function.MetadataRequest, resp *function.MetadataResponse) {
	resp.Name = "place"
}

func (placeFunction) Definition(_ context.Context, _ function.DefinitionRequest, resp *function.DefinitionResponse) {
	resp.Definition = function.Definition{
		Summary: "Find the cheapest choice of cores",
		MarkdownDescription: "Gives the results of the `coreplan_placement` data source as one object. It reads no files, " +
			"and works in a module with `depends_on`, where a data source would wait until apply.",
		Parameters: []function.Parameter{function.DynamicParameter{
			Name:                "topology",
			MarkdownDescription: "A topology as text in any format, or an object shaped like the YAML document.",
		}},
		VariadicParameter: function.DynamicParameter{
			Name: "settings", AllowNullValue: true,
			MarkdownDescription: "At most one object, with any of the data source's settings, and with `diagram_format`, `explain`, `include_schedule`, `include_failures` and `include_as_built`.",
		},
		Return: function.ObjectReturn{AttributeTypes: planType().AttrTypes},
	}
}

func planType() types.ObjectType { return objectTypeOf(reflect.TypeFor[results.Plan]()) }

func (placeFunction) Run(ctx context.Context, req function.RunRequest, resp *function.RunResponse) {
	var network types.Dynamic
	var settings []types.Dynamic
	resp.Error = req.Arguments.Get(ctx, &network, &settings)
	if resp.Error != nil {
		return
	}
	if len(settings) > 1 {
		resp.Error = function.NewFuncError("place takes one object of settings. Join them with merge()")
		return
	}
	values, err := runPlace(ctx, network, append(settings, types.DynamicNull())[0])
	if err == nil {
		err = answer(ctx, planType().TerraformType(ctx), values)
	}
	if err != nil {
		// Terraform ends the message with a full stop of its own.
		resp.Error = function.NewFuncError(strings.TrimRight(err.Error(), ".?"))
	}
}

func runPlace(ctx context.Context, network, settings types.Dynamic) (object, error) {
	source := format.Source{Origin: document.NewOrigin("topology", "")}
	tree, err := dynamicToNode(ctx, network, source.Origin)
	if err != nil {
		return nil, err
	}
	source.Text = tree.Text
	if tree.Kind != document.Scalar {
		source.Tree = &tree
	}

	arguments, err := dynamicToNode(ctx, settings, document.NewOrigin("settings", ""))
	if err != nil {
		return nil, err
	}
	if arguments.Kind != document.Map && arguments.Kind != document.Null {
		return nil, document.Errorf(arguments.At, "this is %s. Give an object, such as {max_cores = 3}.", arguments.Describe())
	}
	e, err := readExtras(arguments.Get)
	if err != nil {
		return nil, err
	}

	return place(ctx, placement.Request{
		Sources:   []format.Source{source},
		Arguments: arguments.Without(slices.Collect(maps.Keys(extraArguments))...),
		Progress:  logProgress(ctx),
		Warn:      func(warning document.Warning) { tflog.Warn(ctx, warning.String()) }, // a function cannot warn
	}, e)
}

func dynamicToNode(ctx context.Context, value types.Dynamic, origin *document.Origin) (document.Node, error) {
	raw, err := value.ToTerraformValue(ctx)
	if err != nil {
		return document.Node{}, fmt.Errorf("reading %s: %w", origin, err)
	}
	return toNode(raw, origin)
}
