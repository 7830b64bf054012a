package provider

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"

	"github.com/hashicorp/terraform-plugin-framework/function"
	"github.com/hashicorp/terraform-plugin-framework/types"
	"github.com/hashicorp/terraform-plugin-go/tfprotov6"
	"github.com/hashicorp/terraform-plugin-go/tftypes"
	"github.com/hashicorp/terraform-plugin-log/tflog"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/results"
	"terraform-provider-coreplan/internal/topology/format"
)

const placeName = "place"

type placeFunction struct{}

func (placeFunction) Metadata(_ context.Context, _ function.MetadataRequest, resp *function.MetadataResponse) {
	resp.Name = placeName
}

func (placeFunction) Definition(_ context.Context, _ function.DefinitionRequest, resp *function.DefinitionResponse) {
	resp.Definition = function.Definition{
		Summary: "Find the cheapest choice of cores",
		MarkdownDescription: "Gives the results of the `coreplan_placement` data source as one object. It reads no files, " +
			"and works in a module with `depends_on`, where a data source would wait until apply.",
		Parameters: []function.Parameter{function.DynamicParameter{
			Name: "topology", AllowUnknownValues: true,
			MarkdownDescription: "A topology as text in any format, or an object shaped like the YAML document.",
		}},
		VariadicParameter: function.DynamicParameter{
			Name: "settings", AllowNullValue: true, AllowUnknownValues: true,
			MarkdownDescription: "At most one object, with any of the data source's settings, and with `diagram_format`, `explain`, `include_schedule`, `include_failures`, `include_works` and `include_as_built`.",
		},
		Return: function.ObjectReturn{AttributeTypes: planType().AttrTypes},
	}
}

func planType() types.ObjectType { return objectTypeOf(reflect.TypeFor[results.Plan]()) }

func (placeFunction) Run(_ context.Context, _ function.RunRequest, resp *function.RunResponse) {
	resp.Error = function.NewFuncError(answeredByServer)
}

// callPlace waits for the values that are not known yet, unless it can plan without them. Until then it leaves errors unsaid.
func callPlace(ctx context.Context, encoded []*tfprotov6.DynamicValue) (*tfprotov6.DynamicValue, error) {
	if len(encoded) > 2 {
		return nil, errors.New("place takes one object of settings. Join them with merge()")
	}
	var arguments [2]document.Node
	for i, name := range []string{"topology", "settings"}[:len(encoded)] {
		value, err := encoded[i].Unmarshal(tftypes.DynamicPseudoType)
		if err != nil {
			return nil, fmt.Errorf("reading %s: %w", name, err)
		}
		arguments[i], err = toNode(value, document.NewOrigin(name, ""))
		if err != nil {
			return nil, err
		}
	}
	t := planType().TerraformType(ctx)
	values, err := runPlace(ctx, &arguments[0], &arguments[1])
	if !arguments[0].IsKnown() || !arguments[1].IsKnown() {
		if err != nil {
			result, err := tfprotov6.NewDynamicValue(t, unknown(t))
			return &result, err
		}
		doubtWarnings(values)
	}
	if err != nil {
		return nil, err
	}
	return encode(t, values, mostBytes)
}

func runPlace(ctx context.Context, network, settings *document.Node) (object, error) {
	source := format.Source{Origin: network.At.Origin(), Text: network.Text}
	if network.Kind != document.Scalar {
		source.Tree = network
	}
	if settings.Kind != document.Map && settings.Kind != document.Null {
		return nil, document.Errorf(settings.At, "this is %s. Give an object, such as {max_cores = 3}.", settings.Describe())
	}
	e, err := readExtras(settings.Get)
	if err != nil {
		return nil, err
	}
	return place(ctx, placement.Request{
		Sources:   []format.Source{source},
		Arguments: settings.Without(slices.Collect(maps.Keys(extraArguments))...),
		Progress:  logProgress(ctx),
		Warn:      func(warning document.Warning) { tflog.Warn(ctx, warning.String()) }, // a function cannot warn
	}, e)
}
