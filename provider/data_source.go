package provider

import (
	"context"
	"errors"
	"maps"

	"github.com/hashicorp/terraform-plugin-framework/datasource"
	"github.com/hashicorp/terraform-plugin-framework/datasource/schema"
	"github.com/hashicorp/terraform-plugin-go/tftypes"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/load"
)

// dataSource takes a topology and its settings, and gives some results.
type dataSource struct {
	name        string
	description string
	attributes  map[string]schema.Attribute // beside the topology's

	validate func(context.Context, placement.Request, extras) (*topology.Network, error)
	results  func(context.Context, placement.Request, extras) (object, error)
}

var _ datasource.DataSourceWithValidateConfig = dataSource{}

func (d dataSource) Metadata(_ context.Context, req datasource.MetadataRequest, resp *datasource.MetadataResponse) {
	resp.TypeName = req.ProviderTypeName + "_" + d.name
}

func (d dataSource) Schema(_ context.Context, _ datasource.SchemaRequest, resp *datasource.SchemaResponse) {
	resp.Schema = schema.Schema{MarkdownDescription: d.description, Attributes: topologyArguments()}
	maps.Copy(resp.Schema.Attributes, d.attributes)
}

// ValidateConfig checks what is known. It leaves warnings to Read, or each would show twice.
func (d dataSource) ValidateConfig(ctx context.Context, req datasource.ValidateConfigRequest, resp *datasource.ValidateConfigResponse) {
	request, e, err := prepare(req.Config.Raw, false)
	if err == nil {
		_, err = d.validate(ctx, request, e)
	}
	if !errors.Is(err, load.ErrUnknown) {
		addError(&resp.Diagnostics, err)
	}
}

func (d dataSource) Read(ctx context.Context, req datasource.ReadRequest, resp *datasource.ReadResponse) {
	request, e, err := prepare(req.Config.Raw, true)
	if err != nil {
		addError(&resp.Diagnostics, err)
		return
	}
	var warnings document.Warnings
	request.Warn = func(warning document.Warning) { warnings = append(warnings, warning) }
	defer func() { addWarnings(&resp.Diagnostics, warnings) }()
	request.Progress = logProgress(ctx)
	results, err := d.results(ctx, request, e)
	if err == nil {
		err = answerWithState(ctx, req.Config.Raw, resp.State.Schema.Type().TerraformType(ctx), results)
	}
	addError(&resp.Diagnostics, err)
}

func prepare(raw tftypes.Value, readFiles bool) (placement.Request, extras, error) {
	c, err := newConfig(raw)
	if err != nil {
		return placement.Request{}, extras{}, err
	}
	e, err := readExtras(func(name string) *document.Node { return c[name] })
	if err != nil {
		return placement.Request{}, e, err
	}
	request, err := c.request(readFiles)
	return request, e, err
}

// answerWithState gives the arguments, untouched, and the results.
func answerWithState(ctx context.Context, raw tftypes.Value, stateType tftypes.Type, results object) error {
	arguments, err := as[object](raw)
	if err != nil {
		return err
	}
	state := maps.Clone(arguments)
	maps.Copy(state, results)
	return answer(ctx, stateType, state)
}
