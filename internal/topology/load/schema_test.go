package load

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"terraform-provider-coreplan/internal/topology/field"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"gopkg.in/yaml.v3"
)

func compileSchema(t *testing.T, pointer string) *jsonschema.Schema {
	t.Helper()
	schema, err := jsonschema.NewCompiler().Compile("../../../docs/topology.schema.json#" + pointer)
	if err != nil {
		t.Fatal(err)
	}
	return schema
}

func TestSchemaHasTheDecodersWords(t *testing.T) {
	t.Parallel()
	keys := func(fields ...field.Field) (keys []string) {
		for _, f := range fields {
			keys = append(keys, f.String())
		}
		return keys
	}
	for pointer, want := range map[string][]string{
		"":                    keys(field.In(field.OfDocument)...),
		"/definitions/fields": keys(field.In(field.OfDefaults)...),
		"/definitions/switch": keys(slices.DeleteFunc(field.In(field.OfSwitch), func(f field.Field) bool {
			return f.Is(field.OfDefaults)
		})...),
		"/definitions/link":                     keys(field.In(field.OfLink)...),
		"/properties/field_names/propertyNames": keys(field.In(field.Renamable)...),
		"/properties/loops":                     field.Loops.Declaration().Words,
	} {
		schema := compileSchema(t, pointer)
		got := slices.Collect(maps.Keys(schema.Properties))
		for i := 0; schema.Enum != nil && i < len(schema.Enum.Values); i++ {
			if word, _ := schema.Enum.Values[i].(string); word != "" {
				got = append(got, word)
			}
		}
		slices.Sort(got)
		if !slices.Equal(got, slices.Sorted(slices.Values(want))) {
			t.Errorf("#%s has %v; the decoder has %v", pointer, got, want)
		}
	}
}

// Each numeric field is tried with each kind of value.
func TestSchemaAgreesWithTheDecoder(t *testing.T) {
	t.Parallel()
	schema := compileSchema(t, "")
	templates := []string{"max_cores: VALUE\nswitches: [a]", "min_cores: VALUE\nswitches: [a]", "cost_per_distance: VALUE\nswitches: [a]", "links: [{from: a, to: b, distance: VALUE}]"}
	templates = append(templates, "gateway_uplinks: VALUE\nswitches: [a]")
	templates = append(templates, "switches: {a: {max_load: 9, load: VALUE}}", "core_models: {m: {cost: 1, max_load: VALUE}}\nswitches: [a]")
	for _, f := range []field.Field{field.Distance, field.UpgradeCost, field.Weight, field.MaxDistance, field.Ports, field.MaxLoad} {
		templates = append(templates, "switches: [{name: a, children: {b: {"+f.String()+": VALUE}}}]", "defaults: {"+f.String()+": VALUE}\nswitches: [a]")
	}
	for _, template := range templates {
		for _, value := range []string{"0", "1", "2.5", "-1", "'3'", "''", "null", "true", "650x", "[1]", "{a: 1}"} {
			text := strings.Replace(template, "VALUE", value, 1)
			var doc any
			if err := yaml.Unmarshal([]byte(text), &doc); err != nil {
				t.Fatal(err)
			}
			arguments := cheap
			if strings.HasPrefix(text, "defaults") {
				arguments = "existing_cores: [a]"
			}
			_, _, err := loadText(t, text, arguments)
			if schemaErr := schema.Validate(doc); (err == nil) != (schemaErr == nil) {
				t.Errorf("%q\ndecoder: %v\nschema: %v", text, err, schemaErr)
			}
		}
	}
}

func TestEverySettingIsDescribed(t *testing.T) {
	t.Parallel()
	describes := func(s field.Declaration, f field.Field) bool { return s.Key == f.String() && s.Description != "" }
	if !slices.EqualFunc(Settings(), field.In(field.OfArguments), describes) {
		t.Errorf("Settings has %v; the decoder has %v", Settings(), field.In(field.OfArguments))
	}
}
