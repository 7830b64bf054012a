package provider

import (
	"context"
	"errors"
	"maps"
	"sync"

	datasource "github.com/hashicorp/terraform-plugin-framework/datasource/schema"
	"github.com/hashicorp/terraform-plugin-framework/resource"
	"github.com/hashicorp/terraform-plugin-framework/resource/schema"
	"github.com/hashicorp/terraform-plugin-go/tfprotov6"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/load"
	"terraform-provider-coreplan/internal/warning"
)

const resultInputSHA256 = "input_sha256"

// networkResource is coreplan_placement with a memory: what it applied last is the built plan of its next edit.
type networkResource struct{}

var _ resource.ResourceWithValidateConfig = networkResource{}

var networkAttributes = sync.OnceValue(func() attributes {
	return placementAttributes().with(attributes{resultInputSHA256: datasource.StringAttribute{
		Computed:            true,
		MarkdownDescription: "Changes with each edit of the network. While it stays the same, the costs are those of an edit that has been applied already.",
	}})
})

func (networkResource) Metadata(_ context.Context, req resource.MetadataRequest, resp *resource.MetadataResponse) {
	resp.TypeName = req.ProviderTypeName + "_network"
}

func (networkResource) Schema(_ context.Context, _ resource.SchemaRequest, resp *resource.SchemaResponse) {
	resp.Schema = schema.Schema{
		Version:             stateVersion,
		MarkdownDescription: "A network that is built, and changes by edits. Terraform's state remembers what was applied, and each edit is planned on top of that.",
		Attributes:          map[string]schema.Attribute{},
	}
	for name, attribute := range networkAttributes() {
		resp.Schema.Attributes[name] = attribute
	}
}

// ValidateConfig cannot see the state, so it does not know what is built.
func (networkResource) ValidateConfig(ctx context.Context, req resource.ValidateConfigRequest, resp *resource.ValidateConfigResponse) {
	resp.Diagnostics = validate(ctx, validatePlacement, func() (config, error) {
		c, err := networkAttributes().configOf(req.Config.Raw)
		return c.with(argBuiltPlan, &document.Node{Kind: document.Unknown}), err
	})
}

func (networkResource) Create(_ context.Context, _ resource.CreateRequest, resp *resource.CreateResponse) {
	resp.Diagnostics.AddError(faultSummary, answeredByServer)
}

func (networkResource) Read(_ context.Context, _ resource.ReadRequest, resp *resource.ReadResponse) {
	resp.Diagnostics.AddError(faultSummary, answeredByServer)
}

func (networkResource) Update(_ context.Context, _ resource.UpdateRequest, resp *resource.UpdateResponse) {
	resp.Diagnostics.AddError(faultSummary, answeredByServer)
}

func (networkResource) Delete(_ context.Context, _ resource.DeleteRequest, resp *resource.DeleteResponse) {
	resp.Diagnostics.AddError(faultSummary, answeredByServer)
}

// stored is the resource as Terraform keeps it. No plan shows the private part.
type stored struct {
	state   *tfprotov6.DynamicValue
	private []byte
}

// planNetwork gives what the resource is once a configuration is applied. That is null if it is destroyed.
func planNetwork(ctx context.Context, encoded *tfprotov6.DynamicValue, prior stored, warnings *document.Warnings) (stored, error) {
	state, arguments, err := networkAttributes().decode(ctx, encoded)
	if err != nil {
		return stored{}, err
	}
	if state == nil {
		m, _ := decodeMemory(prior.private) // one that cannot be read is no reason to keep the resource
		m.warn(warnings, warning.ForgottenPlan, document.Place{}, "Once coreplan_network is destroyed, it forgets what is built, and a new one plans as if nothing were. "+
			"To keep a backup, apply include_as_built = true first, and save as_built. If the resource has only moved, write a moved block.")
		return stored{state: encoded}, nil
	}
	last, err := lastApplied(ctx, prior)
	if err != nil {
		return stored{}, err
	}
	next, err := revise(ctx, arguments, last, warnings)
	if errors.Is(err, load.ErrUnknown) {
		maps.Copy(state, networkAttributes().unknownResults(ctx))
		return store(ctx, state, prior.private)
	}
	if err != nil {
		return stored{}, err
	}
	private, err := next.memory.encode()
	if err != nil {
		return stored{}, err
	}
	maps.Copy(state, next.results)
	return store(ctx, state, private)
}

// lastApplied is nil for a resource that is created. One that is replaced has a null state too, beside its old private part.
func lastApplied(ctx context.Context, prior stored) (*revision, error) {
	state, arguments, err := networkAttributes().decode(ctx, prior.state)
	if state == nil || err != nil {
		return nil, err
	}
	m, err := decodeMemory(prior.private)
	return &revision{arguments: arguments, results: networkAttributes().results(state), memory: m}, err
}

func store(ctx context.Context, state object, private []byte) (stored, error) {
	const copies = 3 // a request holds the prior state, the next one and the configuration
	encoded, err := encode(networkAttributes().objectType(ctx), state, (mostBytes-len(private))/copies)
	return stored{encoded, private}, err
}
