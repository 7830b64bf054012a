// Package provider is the Terraform front of coreplan: schemas, and Terraform
// values in and out. The planning is in package placement.
package provider

import (
	"context"

	"github.com/hashicorp/terraform-plugin-framework/datasource"
	"github.com/hashicorp/terraform-plugin-framework/function"
	"github.com/hashicorp/terraform-plugin-framework/provider"
	"github.com/hashicorp/terraform-plugin-framework/provider/schema"
	"github.com/hashicorp/terraform-plugin-framework/resource"
)

// Address is the provider's source. No registry serves its host, so nobody can publish under it.
const Address = "terraform.local/network/coreplan"

type coreplan struct{ version string }

var _ provider.ProviderWithFunctions = coreplan{}

func (p coreplan) Metadata(_ context.Context, _ provider.MetadataRequest, resp *provider.MetadataResponse) {
	resp.TypeName = "coreplan"
	resp.Version = p.version
}

func (coreplan) Schema(_ context.Context, _ provider.SchemaRequest, resp *provider.SchemaResponse) {
	resp.Schema = schema.Schema{MarkdownDescription: "Finds the provably cheapest choice of core switches for a network, and the cabling to them."}
}

func (coreplan) Configure(context.Context, provider.ConfigureRequest, *provider.ConfigureResponse) {}

func (coreplan) Resources(context.Context) []func() resource.Resource {
	return []func() resource.Resource{func() resource.Resource { return networkResource{} }}
}

func (coreplan) DataSources(context.Context) (all []func() datasource.DataSource) {
	for _, d := range dataSources() {
		all = append(all, func() datasource.DataSource { return d })
	}
	return all
}

func (coreplan) Functions(context.Context) []func() function.Function {
	return []func() function.Function{func() function.Function { return placeFunction{} }}
}
