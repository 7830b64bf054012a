package provider

import (
	"fmt"
	"maps"
	"strings"
	"testing"

	"github.com/hashicorp/terraform-plugin-framework/attr"
	"github.com/hashicorp/terraform-plugin-framework/types"
	"github.com/hashicorp/terraform-plugin-go/tftypes"
	"pgregory.net/rapid"

	"terraform-provider-coreplan/internal/document"
)

func TestPlaceFunction(t *testing.T) {
	t.Parallel()
	call := func(arguments string) string {
		return `output "it" { value = provider::coreplan::place(` + arguments + ") }"
	}
	runSteps(t,
		fails(call(`"1 1 5", { max_core = 1 }`), `settings.max_core: "max_core" is not a known field.`),
		fails(call(`"1 1 5", { topology_file = "a" }`), `"topology_file" is not known here.`),
		fails(call(`"1 1 5", 3`), "Give an object"),
		fails(call(`"1 1 5", {}, {}`), "one object of settings"),
		fails(call(`{ switches = [{ name = "a", upgrade_cost = -1 }] }`), "topology.switches[0].upgrade_cost: "),
		holds(placementOf(office+"\ndiagram_format = \"svg\"")+`
			resource "terraform_data" "later" { input = 7 }
			locals {
			  network = {`+office+`
			  }
			  placed = provider::coreplan::place(local.network, { diagram_format = "svg" })
			}`,
			fmt.Sprint("length(local.placed) == ", len(planType().AttrTypes)),
			"alltrue([for name, value in local.placed : value == local.plan[name]])",
			"provider::coreplan::place(yamlencode(local.network)).total_cost == 1411",
			`provider::coreplan::place(local.network, { gateway_uplinks = 1, diverse_routes = true }).trunks[0].gateway == "gw"`,
			"provider::coreplan::place(local.network, { defaults = { upgrade_cost = 700, load = 1, max_load = 9 } }).loads.east == 3",
			`provider::coreplan::place(local.network, { max_cores = 1, slack = 5, cable_types = { c = { parts = { optic = { cost = 9 } } } } }).order[2].item == "optic"`,
			"length(local.placed.loads) == 0",
			"provider::coreplan::place(local.network, null).diagram == null",
			"provider::coreplan::place(local.network, { max_cores = 1 }).total_cost == 1831",
			"provider::coreplan::place({ switches = { a = { upgrade_cost = terraform_data.later.output } } }).total_cost == 7"),
	)
}

func objectOf(t *rapid.T, entries map[string]attr.Value) attr.Value {
	entryTypes := map[string]attr.Type{}
	for name, value := range entries {
		entryTypes[name] = value.Type(t.Context())
	}
	return types.ObjectValueMust(entryTypes, entries)
}

func TestHCLAndShuffledYAMLGiveOnePlan(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		switches := map[string]attr.Value{}
		lines := make([]string, rapid.IntRange(1, 15).Draw(t, "switches"))
		for v := range lines {
			parent := ""
			if v > 0 {
				parent = fmt.Sprint("s", rapid.IntRange(0, v-1).Draw(t, "parent"))
			}
			fields := map[string]attr.Value{"parent": types.StringValue(parent)}
			lines[v] = fmt.Sprintf("  s%d: {parent: %q", v, parent)
			for _, name := range []string{"distance", "upgrade_cost", "weight"} {
				value := rapid.SampledFrom([]float64{0, 0.1, 1, 1, 2}).Draw(t, name)
				fields[name] = types.Float64Value(value)
				lines[v] = fmt.Sprintf("%s, %s: %v", lines[v], name, value)
			}
			switches[fmt.Sprint("s", v)] = objectOf(t, fields)
			lines[v] += "}"
		}
		settings := nodeOf(t, objectOf(t, map[string]attr.Value{"max_cores": types.Int64Value(rapid.Int64Range(1, 5).Draw(t, "cores"))}))
		text := "switches:\n" + strings.Join(rapid.Permutation(lines).Draw(t, "order"), "\n")

		fromYAML, yamlErr := runPlace(t.Context(), nodeOf(t, types.StringValue(text)), settings)
		fromHCL, err := runPlace(t.Context(), nodeOf(t, objectOf(t, map[string]attr.Value{"switches": objectOf(t, switches)})), settings)
		if err != nil || yamlErr != nil || !maps.EqualFunc(fromHCL, fromYAML, tftypes.Value.Equal) {
			t.Fatalf("HCL gave %v, %v\nYAML gave %v, %v", fromHCL, err, fromYAML, yamlErr)
		}
	})
}

func nodeOf(t *rapid.T, value attr.Value) *document.Node {
	raw, err := value.ToTerraformValue(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	node, err := toNode(raw, document.NewOrigin("argument", ""))
	if err != nil {
		t.Fatal(err)
	}
	return &node
}
