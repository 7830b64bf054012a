package provider

import (
	"context"

	"github.com/hashicorp/terraform-plugin-framework/datasource"
	"github.com/hashicorp/terraform-plugin-framework/datasource/schema"
	"github.com/hashicorp/terraform-plugin-go/tftypes"

	"terraform-provider-coreplan/internal/placement"
)

func newCostCurveDataSource() datasource.DataSource {
	return dataSource{
		name:        "cost_curve",
		description: "The least cost for each number of cores: what one more core would save. It needs `max_cores`, as an argument or in the topology.",
		attributes: map[string]schema.Attribute{
			"points": schema.ListNestedAttribute{
				Computed: true, NestedObject: pointObject(),
				MarkdownDescription: "One point for each count from `min_cores` to `max_cores` that has a plan, ascending.",
			},
		},
		validate: placement.ValidateCurve,
		results:  curveResults,
	}
}

func pointObject() schema.NestedAttributeObject {
	return schema.NestedAttributeObject{Attributes: map[string]schema.Attribute{
		"core_count": computedNumber("The number of cores."),
		"total_cost": computedNumber("The least cost with exactly that many cores."),
	}}
}

func curveResults(ctx context.Context, _ config, request placement.Request) (object, error) {
	points, err := placement.Curve(ctx, request)
	if err != nil {
		return nil, err
	}
	pointType := pointObject().Type().TerraformType(ctx)
	return object{"points": listValue(pointType, points, func(point placement.Point) tftypes.Value {
		return tftypes.NewValue(pointType, object{"core_count": countValue(point.CoreCount), "total_cost": numberValue(point.TotalCost)})
	})}, nil
}
