package provider

import (
	"strings"

	"terraform-provider-coreplan/internal/topology/format"

	"github.com/hashicorp/terraform-plugin-framework/datasource/schema"
	"github.com/hashicorp/terraform-plugin-framework/types"
	"github.com/hashicorp/terraform-plugin-go/tftypes"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement"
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

// topologyArguments is the schema that both data sources share.
//
// switches, links and defaults are dynamic because Terraform drops a misspelt key
// of a typed attribute before the provider can see it.
func topologyArguments() map[string]schema.Attribute {
	attributes := map[string]schema.Attribute{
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
			"Their fields are `parent`, `distance`, `upgrade_cost`, `weight`, `upgradable`, `max_distance`, `ports`, `core_uplinks`, `load`, `max_load` and `children`. " +
			"Terraform is slow to pass thousands of objects, so give a large network as a file."},
		argLinks: schema.DynamicAttribute{Optional: true, MarkdownDescription: "Links without direction, in place of parents: a list of `{from, to, distance}`."},
	}
	for _, setting := range load.Settings() {
		attributes[setting.Key] = settingAttribute(setting)
	}
	return attributes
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

// config is a data source's arguments that are not null, by name.
type config map[string]*document.Node

func newConfig(raw tftypes.Value) (config, error) {
	attributes, err := as[object](raw)
	c := config{}
	for name, value := range attributes {
		if value.IsKnown() && value.IsNull() {
			continue
		}
		node, err := toNode(value, document.NewOrigin(name, name))
		if err != nil {
			return nil, err
		}
		node.Key = name
		c[name] = &node
	}
	return c, err
}

// request reads topology_file only if readFile is set. During validation it is not:
// another resource may be about to write the file, or to replace it.
func (c config) request(readFile bool) (placement.Request, error) {
	sources, err := c.sources(readFile)
	settings := &document.Node{Kind: document.Map}
	for _, setting := range load.Settings() {
		if value := c[setting.Key]; value != nil {
			settings.Items = append(settings.Items, *value)
		}
	}
	return placement.Request{Sources: sources, Arguments: settings}, err
}

func (c config) sources(readFile bool) ([]format.Source, error) {
	inline := argSwitches
	if !c[argSwitches].IsSet() || c[argSwitches].Kind == document.Unknown && c[argLinks] != nil {
		inline = argLinks
	}
	var known []string
	waiting := false
	for _, name := range []string{argFile, argFiles, argText, inline} {
		if c[name].Is(document.Unknown) {
			waiting = true
		} else if c[name].IsSet() && (name != argFiles || c[name].Len() > 0) {
			known = append(known, name)
		}
	}
	switch {
	case len(known) > 1:
		return nil, document.Errorf(c[known[1]].At, "%s is set too, but a topology has one source. Remove one of them.", known[0])
	case len(known) == 0 && !waiting:
		return nil, document.Errorf(document.Place{}, "There is no topology. Set topology_file, topology_files, topology_text, or switches or links.")
	case len(known) == 0:
		return notKnownYet(), nil
	case known[0] == argFile:
		return files([]document.Node{*c[argFile]}, argFile, readFile)
	case known[0] == argFiles:
		return files(c[argFiles].Items, argFiles, readFile)
	case known[0] == argText:
		return []format.Source{{Origin: document.NewOrigin(argText, argText), Text: c[argText].Text}}, nil
	}
	return []format.Source{{Origin: document.NewOrigin(inline, inline), Switches: c[argSwitches], Links: c[argLinks]}}, nil
}

func notKnownYet() []format.Source {
	return []format.Source{load.Unknown(document.NewOrigin("topology", ""))}
}

func files(nodes []document.Node, argument string, read bool) ([]format.Source, error) {
	paths := make([]string, len(nodes))
	for i, node := range nodes {
		paths[i] = node.Text
		if strings.Contains(node.Text, "\n") {
			return nil, document.Errorf(node.At, "this is a file's text, not its path. Remove the call of file(), or use topology_text.")
		}
		if !node.IsSet() {
			return nil, document.Errorf(node.At, "this path is empty. Remove it from the list.")
		}
	}
	if !read {
		return notKnownYet(), nil
	}
	return load.ReadFiles(paths, argument, load.ReadFile)
}
