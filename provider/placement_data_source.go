package provider

import (
	"context"
	"maps"

	"github.com/hashicorp/terraform-plugin-framework/datasource"

	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/results"
	"terraform-provider-coreplan/internal/topology"
)

func newPlacementDataSource() datasource.DataSource {
	attributes := resultAttributes[results.Plan]()
	maps.Copy(attributes, extraArguments)
	return dataSource{
		name:        "placement",
		description: "The cheapest choice of cores for a network, and the cabling to them. The same network always gives the same plan.",
		attributes:  attributes,
		validate: func(ctx context.Context, request placement.Request, e extras) (*topology.Network, error) {
			return placement.Validate(ctx, e.addTo(request))
		},
		results: place,
	}
}
