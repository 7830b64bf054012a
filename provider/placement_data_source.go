package provider

import (
	"context"

	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/results"
	"terraform-provider-coreplan/internal/topology"
)

func newPlacementDataSource() dataSource {
	return dataSource{
		name:        "coreplan_placement",
		description: "The cheapest choice of cores for a network, and the cabling to them. The same network always gives the same plan.",
		attributes:  placementAttributes(),
		validate:    validatePlacement,
		results:     place,
	}
}

func placementAttributes() attributes {
	return topologyArguments().with(extraArguments).with(resultAttributes[results.Plan]())
}

func validatePlacement(ctx context.Context, request placement.Request, e extras) (*topology.Network, error) {
	return placement.Validate(ctx, e.addTo(request))
}

// place gives the results of the data source and of the function.
func place(ctx context.Context, request placement.Request, e extras) (object, error) {
	plan, err := e.solve(ctx, request)
	if err != nil {
		return nil, err
	}
	return e.results(ctx, plan)
}
