package provider

import (
	"context"

	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/results"
	"terraform-provider-coreplan/internal/topology"
)

func newCostCurveDataSource() dataSource {
	return dataSource{
		name:        "coreplan_cost_curve",
		description: "The least cost for each number of cores: what one more core would save. It needs `max_cores`, as an argument or in the topology.",
		attributes:  topologyArguments().with(resultAttributes[results.Curve]()),
		validate: func(ctx context.Context, request placement.Request, _ extras) (*topology.Network, error) {
			return placement.ValidateCurve(ctx, request)
		},
		results: curveResults,
	}
}

func curveResults(ctx context.Context, request placement.Request, _ extras) (object, error) {
	curve, err := placement.Curve(ctx, request)
	if err != nil {
		return nil, err
	}
	return resultValues(ctx, results.OfCurve(curve)), nil
}
