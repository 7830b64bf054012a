package provider

import (
	"github.com/hashicorp/terraform-plugin-framework/datasource/schema"
	"github.com/hashicorp/terraform-plugin-framework/types"

	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/load"
)

const (
	argFile     = "topology_file"
	argFiles    = "topology_files"
	argText     = "topology_text"
	argSwitches = "switches"
	argLinks    = "links"
)

// topologyArguments is the schema that the data sources and the resource share.
//
// switches, links and defaults are dynamic because Terraform drops a misspelt key
// of a typed attribute before the provider can see it.
func topologyArguments() attributes {
	arguments := attributes{
		argFile: schema.StringAttribute{Optional: true, MarkdownDescription: "The path of a topology in any format. It may start with `~/`. " +
			"Give exactly one of `topology_file`, `topology_files`, `topology_text`, and `switches` or `links`."},
		argFiles: schema.ListAttribute{
			Optional:    true,
			ElementType: types.StringType,
			MarkdownDescription: "The paths of several files that make one topology, " +
				"such as a sheet of switches and a sheet of links. Each is read in its own format.",
		},
		argText: schema.StringAttribute{Optional: true, MarkdownDescription: "A topology as text, in any format that `topology_file` takes."},
		argSwitches: schema.DynamicAttribute{Optional: true, MarkdownDescription: "The switches: a map by name, or a list whose items have `name`. " +
			"Their fields are `parent`, `distance`, `upgrade_cost`, `weight`, `upgradable`, `max_distance`, `ports`, `core_uplinks`, `load`, `max_load`, `renamed_from` and `children`. " +
			"Terraform is slow to pass thousands of objects, so give a large network as a file."},
		argLinks: schema.DynamicAttribute{Optional: true, MarkdownDescription: "Links without direction, in place of parents: a list of `{from, to, distance}`."},
	}
	for _, setting := range load.Settings() {
		arguments[setting.Key] = settingAttribute(setting)
	}
	return arguments
}

func settingAttribute(setting field.Declaration) schema.Attribute {
	switch setting.Shape {
	case field.Number, field.Price, field.Fraction, field.CoreCount, field.UpToTwo:
		return schema.NumberAttribute{Optional: true, MarkdownDescription: setting.Description}
	case field.Boolean:
		return schema.BoolAttribute{Optional: true, MarkdownDescription: setting.Description}
	case field.Word, field.Length:
		return schema.StringAttribute{Optional: true, MarkdownDescription: setting.Description}
	case field.Names:
		return schema.ListAttribute{Optional: true, ElementType: types.StringType, MarkdownDescription: setting.Description}
	case field.Renames:
		return schema.MapAttribute{Optional: true, ElementType: types.StringType, MarkdownDescription: setting.Description}
	default:
		return schema.DynamicAttribute{Optional: true, MarkdownDescription: setting.Description}
	}
}
