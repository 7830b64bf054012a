package provider

import (
	"context"

	"github.com/hashicorp/terraform-plugin-framework/datasource"

	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/results"
)

func newCostCurveDataSource() datasource.DataSource {
	return dataSource{
		name:        "cost_curve",
		description: "The least cost for each number of cores: what one more core would save. It needs `max_cores`, as an argument or in the topology.",
		attributes:  resultAttributes[results.Curve](),
		validate:    placement.ValidateCurve,
		results:     curveResults,
	}
}

func curveResults(ctx context.Context, _ config, request placement.Request) (object, error) {
	points, err := placement.Curve(ctx, request)
	if err != nil {
		return nil, err
	}
	return resultValues(ctx, results.OfCurve(points)), nil
}
