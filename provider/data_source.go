package provider

import (
	"context"
	"maps"
	"sync"

	"github.com/hashicorp/terraform-plugin-framework/datasource"
	"github.com/hashicorp/terraform-plugin-framework/datasource/schema"
	"github.com/hashicorp/terraform-plugin-go/tfprotov6"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/topology"
)

// dataSource takes a topology and its settings, and gives some results.
type dataSource struct {
	name        string
	description string
	attributes  attributes

	validate validator
	results  func(context.Context, placement.Request, extras) (object, error)
}

// validator checks a request without planning.
type validator func(context.Context, placement.Request, extras) (*topology.Network, error)

var _ datasource.DataSourceWithValidateConfig = dataSource{}

// dataSources has them by name.
var dataSources = sync.OnceValue(func() map[string]dataSource {
	plan, curve := newPlacementDataSource(), newCostCurveDataSource()
	return map[string]dataSource{plan.name: plan, curve.name: curve}
})

func (d dataSource) Metadata(_ context.Context, _ datasource.MetadataRequest, resp *datasource.MetadataResponse) {
	resp.TypeName = d.name
}

func (d dataSource) Schema(_ context.Context, _ datasource.SchemaRequest, resp *datasource.SchemaResponse) {
	resp.Schema = schema.Schema{MarkdownDescription: d.description, Attributes: d.attributes}
}

func (d dataSource) ValidateConfig(ctx context.Context, req datasource.ValidateConfigRequest, resp *datasource.ValidateConfigResponse) {
	resp.Diagnostics = validate(ctx, d.validate, func() (config, error) { return d.attributes.configOf(req.Config.Raw) })
}

func (dataSource) Read(_ context.Context, _ datasource.ReadRequest, resp *datasource.ReadResponse) {
	resp.Diagnostics.AddError(faultSummary, answeredByServer)
}

// read gives the arguments, untouched, and the results.
func (d dataSource) read(ctx context.Context, encoded *tfprotov6.DynamicValue, warnings *document.Warnings) (*tfprotov6.DynamicValue, error) {
	state, c, err := d.attributes.decode(ctx, encoded)
	if err != nil {
		return nil, err
	}
	request, e, err := c.prepare(true)
	if err != nil {
		return nil, err
	}
	results, err := d.results(ctx, listening(ctx, request, warnings), e)
	if err != nil {
		return nil, err
	}
	maps.Copy(state, results)
	return encode(d.attributes.objectType(ctx), state, mostBytes)
}
