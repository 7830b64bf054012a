// Editorschema prints the JSON Schema of a topology, from the declarations of its fields.
package main

import (
	"encoding/json"
	"log"
	"os"
	"strings"

	"terraform-provider-coreplan/internal/topology/field"
)

// schema is the part of JSON Schema, draft 7, that is used here.
type schema struct {
	Schema               string             `json:"$schema,omitempty"`
	Title                string             `json:"title,omitempty"`
	Description          string             `json:"description,omitempty"`
	Ref                  string             `json:"$ref,omitempty"`
	Type                 []string           `json:"type,omitempty"`
	Enum                 []*string          `json:"enum,omitempty"`
	Minimum              *int               `json:"minimum,omitempty"`
	ExclusiveMaximum     *int               `json:"exclusiveMaximum,omitempty"`
	Pattern              string             `json:"pattern,omitempty"`
	AllOf                []*schema          `json:"allOf,omitempty"`
	AnyOf                []*schema          `json:"anyOf,omitempty"`
	Items                *schema            `json:"items,omitempty"`
	PropertyNames        *schema            `json:"propertyNames,omitempty"`
	Properties           map[string]*schema `json:"properties,omitempty"`
	AdditionalProperties *schema            `json:"additionalProperties,omitempty"`
	Definitions          map[string]*schema `json:"definitions,omitempty"`
}

func main() {
	encoder := json.NewEncoder(os.Stdout)
	encoder.SetIndent("", "  ")
	if err := encoder.Encode(topologySchema()); err != nil {
		log.Fatal(err)
	}
}

func topologySchema() *schema {
	return &schema{
		Schema: "http://json-schema.org/draft-07/schema#", Title: "coreplan topology", Type: types("object"),
		Properties: properties(field.OfDocument, 0),
		Definitions: map[string]*schema{
			"name":   {Type: types("string number boolean null")},
			"names":  {Type: types("array string number null"), Items: &schema{Type: types("string number boolean")}},
			"number": {Type: types("number string null"), Minimum: new(0), Pattern: `^[\s+.,'_\deE-]*$`},
			"length": {
				Type:    types("number string null"),
				Minimum: new(0),
				Pattern: `^([\s+.,'_\deE-]*|[\s+.,'_\d]+[mkcfiMKCFI][a-zA-Z]*\s*)$`,
			},
			"price": {
				Type:    types("number string null"),
				Minimum: new(0),
				Pattern: `^([\s+.,'_\deE-]*|[^\d]*[\d][\s.,'\d]*([A-Z]{3}|[^\w\s]|kr|zł|Kč)?\s*|\s*[-–—]\s*[^\d\s]+\s*|\s*[^\d\s]+\s*[-–—]\s*)$`,
			},
			"count":  {Type: types("integer string null"), Minimum: new(0), Pattern: `^[\s+.,'_\deE]*$`},
			"fields": {Type: types("object null"), Properties: properties(field.OfDefaults, 0)},
			"switch": {AllOf: refs("fields"), Properties: properties(field.OfSwitch, field.OfDefaults)},
			"switches": {
				Type: types("object array null"), AdditionalProperties: refs("switch")[0], Items: &schema{AnyOf: refs("switch", "name")},
			},
			"model":      {Type: types("object"), Properties: properties(field.OfModel, 0)},
			"cable_type": {Type: types("object null"), Properties: properties(field.OfCableType, 0)},
			"size":       {Type: types("object"), Properties: properties(field.OfSize, 0)},
			"part":       {Type: types("object"), Properties: properties(field.OfPart, 0)},
			"link":       {Type: types("object"), Properties: properties(field.OfLink, 0)},
			"cable":      {Type: types("object"), Properties: properties(field.OfCable, 0)},
			"route":      {Type: types("array null"), Items: &schema{Type: types("string number boolean")}},
			"paid_link": {Type: types("object"), Properties: map[string]*schema{
				"from":     refs("name")[0],
				"to":       refs("name")[0],
				"distance": refs("length")[0],
			}},
			"spare_link": {AllOf: refs("paid_link"), Properties: map[string]*schema{"fibres": refs("count")[0], "given": refs("count")[0]}},
			"trunk": {Type: types("object"), Properties: map[string]*schema{
				"core":     refs("name")[0],
				"gateway":  refs("name")[0],
				"type":     refs("name")[0],
				"distance": refs("length")[0],
				"route":    refs("route")[0],
			}},
		},
	}
}

func types(names string) []string { return strings.Fields(names) }

func refs(definitions ...string) (list []*schema) {
	for _, name := range definitions {
		list = append(list, &schema{Ref: "#/definitions/" + name})
	}
	return list
}

func properties(scope, except field.Scope) map[string]*schema {
	byKey := map[string]*schema{}
	for _, f := range field.In(scope) {
		if !f.Is(except) {
			d := f.Declaration()
			byKey[d.Key] = valueOf(d)
			byKey[d.Key].Description = strings.ReplaceAll(d.Description, "`", "")
		}
	}
	return byKey
}

func catalogueOf(item string) *schema {
	return &schema{Type: types("object array null"), AdditionalProperties: refs(item)[0], Items: refs(item)[0]}
}

func valueOf(d field.Declaration) *schema {
	switch d.Shape {
	case field.Number:
		return &schema{AllOf: refs("number")}
	case field.Length:
		return &schema{AllOf: refs("length")}
	case field.Price:
		return &schema{AllOf: refs("price")}
	case field.Degrees:
		return &schema{}
	case field.Plan:
		byName := &schema{Type: types("object null"), AdditionalProperties: refs("name")[0]}
		lengths := &schema{Type: types("object null"), AdditionalProperties: refs("length")[0]}
		ports := &schema{Type: types("object null"), AdditionalProperties: &schema{Type: types("integer string null")}}
		routes := &schema{Type: types("object null"), AdditionalProperties: refs("route")[0]}
		return &schema{Type: types("object string null"), Properties: map[string]*schema{
			"cores":               refs("names")[0],
			"assignments":         byName,
			"backup_assignments":  byName,
			"models":              byName,
			"cables":              byName,
			"backup_cables":       byName,
			"distances":           lengths,
			"backup_distances":    lengths,
			"routes":              routes,
			"backup_routes":       routes,
			"port_numbers":        ports,
			"backup_port_numbers": ports,
			"trunks":              {Type: types("array null"), Items: refs("trunk")[0]},
			"departed_links":      {Type: types("array null"), Items: refs("paid_link")[0]},
			"spare_fibres":        {Type: types("array null"), Items: refs("spare_link")[0]},
			"paid_links":          {Type: types("array null"), Items: refs("paid_link")[0]},
		}}
	case field.Filter:
		return &schema{Type: types("object null"), AdditionalProperties: refs("names")[0]}
	case field.Fraction:
		return &schema{AllOf: refs("number"), ExclusiveMaximum: new(1)}
	case field.Whole:
		return &schema{AllOf: refs("count")}
	case field.CoreCount:
		return &schema{AllOf: refs("count"), Minimum: new(1)}
	case field.OneOrTwo:
		return &schema{AllOf: refs("count"), Minimum: new(1), ExclusiveMaximum: new(3)}
	case field.UpToTwo:
		return &schema{AllOf: refs("count"), ExclusiveMaximum: new(3), Pattern: `^\s*[012]?\s*$`}
	case field.ModelList:
		return catalogueOf("model")
	case field.CableTypeList:
		return catalogueOf("cable_type")
	case field.PartList:
		return catalogueOf("part")
	case field.SizeList:
		return catalogueOf("size")
	case field.Boolean:
		return &schema{Type: types("boolean string integer null")}
	case field.Word:
		var words []*string
		for _, word := range d.Words {
			words = append(words, &word)
		}
		return &schema{Enum: append(words, new(""), nil)}
	case field.Names:
		return &schema{AllOf: refs("names")}
	case field.Renames:
		var keys []*string
		for _, f := range field.In(field.Renamable) {
			keys = append(keys, new(f.String()))
		}
		return &schema{Type: types("object null"), PropertyNames: &schema{Enum: keys}, AdditionalProperties: refs("name")[0]}
	case field.SwitchValues:
		return &schema{AllOf: refs("fields")}
	case field.SwitchList:
		return &schema{AllOf: refs("switches")}
	case field.LinkList:
		return &schema{Type: types("array null"), Items: refs("link")[0]}
	case field.CableList:
		return &schema{Type: types("array null"), Items: refs("cable")[0]}
	case field.Way:
		return &schema{AnyOf: refs("route", "name")}
	case field.SheetNames:
		names := refs("names")[0]
		return &schema{Type: types("object null"), Properties: map[string]*schema{"switches": names, "links": names, "existing_cables": names}}
	case field.Text:
	}
	return &schema{AllOf: refs("name")}
}
