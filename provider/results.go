package provider

import (
	"context"

	"github.com/hashicorp/terraform-plugin-framework/datasource/schema"
	"github.com/hashicorp/terraform-plugin-framework/types"
	"github.com/hashicorp/terraform-plugin-go/tftypes"

	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/topology"
)

// planAttributes is the schema of a plan. It has no sets, and no object for each
// switch, because Terraform takes many times longer over those.
func planAttributes() map[string]schema.Attribute {
	return map[string]schema.Attribute{
		"cores":        computedNames("The cores, sorted."),
		"core_count":   computedNumber("The number of cores."),
		"total_cost":   computedNumber("`upgrade_cost` plus `cabling_cost`. No plan that meets the rules costs less."),
		"upgrade_cost": computedNumber("The price of the upgrades. Existing cores are not charged."),
		"cabling_cost": computedNumber("`cost_per_distance` times the sum, over the cabled switches, of weight times distance."),
		"assignments": schema.MapAttribute{
			Computed: true, ElementType: types.StringType,
			MarkdownDescription: "Each cabled switch's core, by the switch's name. Cores and passive points have no entry.",
		},
		"distances": schema.MapAttribute{
			Computed: true, ElementType: types.NumberType,
			MarkdownDescription: "Each cabled switch's distance to its core, with the same keys as `assignments`.",
		},
		"core_details": schema.MapNestedAttribute{Computed: true, NestedObject: coreObject(), MarkdownDescription: "Each core's share of the plan, by its name."},
		"dropped_links": schema.ListNestedAttribute{
			Computed: true, NestedObject: linkObject(),
			MarkdownDescription: "The links that `loops = \"shortest_path\"` cut, sorted. The plan is optimal for the tree that remains.",
		},
		"diagram": schema.StringAttribute{Computed: true, MarkdownDescription: "A picture of the plan in `diagram_format`, or null if that is not set."},
	}
}

func coreObject() schema.NestedAttributeObject {
	return schema.NestedAttributeObject{Attributes: map[string]schema.Attribute{
		"members":          computedNames("The switches cabled to this core, sorted."),
		"upgrade_cost":     computedNumber("The upgrade as charged: 0 for an existing core."),
		"cabling_cost":     computedNumber("The cost of its members' cables."),
		"longest_distance": computedNumber("The distance to its farthest member, or 0 if it has none."),
	}}
}

func linkObject() schema.NestedAttributeObject {
	return schema.NestedAttributeObject{Attributes: map[string]schema.Attribute{
		"from": schema.StringAttribute{Computed: true, MarkdownDescription: "The end whose name sorts first."},
		"to":   schema.StringAttribute{Computed: true, MarkdownDescription: "The other end."},
	}}
}

func computedNumber(description string) schema.Attribute {
	return schema.NumberAttribute{Computed: true, MarkdownDescription: description}
}

func computedNames(description string) schema.Attribute {
	return schema.ListAttribute{Computed: true, ElementType: types.StringType, MarkdownDescription: description}
}

// planResults has a value for each of planAttributes.
func planResults(ctx context.Context, plan *placement.Plan, diagram *string) object {
	assignments, distances := make(object, len(plan.Runs)), make(object, len(plan.Runs))
	for _, run := range plan.Runs {
		member, core := plan.Names(run)
		assignments[member], distances[member] = stringValue(core), numberValue(run.Distance)
	}
	coreType, linkType := coreObject().Type().TerraformType(ctx), linkObject().Type().TerraformType(ctx)
	details := make(object, len(plan.Cores))
	for _, core := range plan.Cores {
		details[core.Name] = tftypes.NewValue(coreType, object{
			"members":          listValue(tftypes.String, core.Members, stringValue),
			"upgrade_cost":     numberValue(core.UpgradeCost),
			"cabling_cost":     numberValue(core.CablingCost),
			"longest_distance": numberValue(core.LongestDistance),
		})
	}
	return object{
		"cores":        listValue(tftypes.String, plan.Cores, func(core placement.Core) tftypes.Value { return stringValue(core.Name) }),
		"core_count":   countValue(len(plan.Cores)),
		"total_cost":   numberValue(plan.TotalCost),
		"upgrade_cost": numberValue(plan.UpgradeCost),
		"cabling_cost": numberValue(plan.CablingCost),
		"assignments":  mapValue(tftypes.String, assignments),
		"distances":    mapValue(tftypes.Number, distances),
		"core_details": mapValue(coreType, details),
		"dropped_links": listValue(linkType, plan.Network.DroppedLinks, func(link topology.Link) tftypes.Value {
			from, to := plan.Network.Ends(link)
			return tftypes.NewValue(linkType, object{"from": stringValue(from), "to": stringValue(to)})
		}),
		"diagram": tftypes.NewValue(tftypes.String, diagram),
	}
}
