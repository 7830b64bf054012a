package topology

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"gopkg.in/yaml.v3"
)

func compileSchema(t *testing.T, pointer string) *jsonschema.Schema {
	t.Helper()
	schema, err := jsonschema.NewCompiler().Compile("../../docs/topology.schema.json#" + pointer)
	if err != nil {
		t.Fatal(err)
	}
	return schema
}

func TestSchemaHasTheDecodersWords(t *testing.T) {
	t.Parallel()
	keys := func(fields ...field) (keys []string) {
		for _, f := range fields {
			keys = append(keys, f.String())
		}
		return keys
	}
	for pointer, want := range map[string][]string{
		"":                                      keys(documentFields...),
		"/definitions/fields":                   keys(defaultFields...),
		"/definitions/switch":                   keys(slices.DeleteFunc(slices.Clone(switchFields), func(f field) bool { return slices.Contains(defaultFields, f) })...),
		"/definitions/link":                     keys(linkFields...),
		"/properties/field_names/propertyNames": keys(renamableFields...),
		"/properties/loops":                     settingWords[fieldLoops.String()],
	} {
		schema := compileSchema(t, pointer)
		got := slices.Collect(maps.Keys(schema.Properties))
		for i := 0; schema.Enum != nil && i < len(schema.Enum.Values); i++ {
			if word, _ := schema.Enum.Values[i].(string); word != "" {
				got = append(got, word)
			}
		}
		if slices.Sort(got); !slices.Equal(got, slices.Sorted(slices.Values(want))) {
			t.Errorf("#%s has %v; the decoder has %v", pointer, got, want)
		}
	}
}

// Each numeric field is tried with each kind of value.
func TestSchemaAgreesWithTheDecoder(t *testing.T) {
	t.Parallel()
	schema := compileSchema(t, "")
	templates := []string{"max_cores: VALUE\nswitches: [a]", "min_cores: VALUE\nswitches: [a]", "cost_per_distance: VALUE\nswitches: [a]", "links: [{from: a, to: b, distance: VALUE}]"}
	for _, f := range []field{fieldDistance, fieldUpgradeCost, fieldWeight, fieldMaxDistance, fieldPorts} {
		templates = append(templates, "switches: [{name: a, children: {b: {"+f.String()+": VALUE}}}]", "defaults: {"+f.String()+": VALUE}\nswitches: [a]")
	}
	for _, template := range templates {
		for _, value := range []string{"0", "1", "2.5", "-1", "'3'", "''", "null", "true", "650m", "[1]", "{a: 1}"} {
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
	if !slices.EqualFunc(Settings(), argumentFields, func(s Setting, f field) bool { return s.Name == f.String() }) {
		t.Errorf("Settings has %v; the decoder has %v", Settings(), argumentFields)
	}
}
