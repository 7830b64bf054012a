package provider

import (
	"context"
	"fmt"
	"maps"

	"github.com/hashicorp/terraform-plugin-framework/datasource/schema"
	"github.com/hashicorp/terraform-plugin-go/tfprotov6"
	"github.com/hashicorp/terraform-plugin-go/tftypes"

	"terraform-provider-coreplan/internal/document"
)

// attributes is a schema: arguments, which are optional, and results, which are computed.
type attributes map[string]schema.Attribute

func (a attributes) with(more attributes) attributes {
	all := maps.Clone(a)
	maps.Copy(all, more)
	return all
}

func (a attributes) objectType(ctx context.Context) tftypes.Type {
	return schema.Schema{Attributes: a}.Type().TerraformType(ctx)
}

// decode gives all the values of a configuration or a state, and its arguments. Both are nil if it is null.
func (a attributes) decode(ctx context.Context, encoded *tfprotov6.DynamicValue) (object, config, error) {
	whole, err := encoded.Unmarshal(a.objectType(ctx))
	if err != nil {
		return nil, nil, fmt.Errorf("reading Terraform's request: %w", err)
	}
	if whole.IsNull() {
		return nil, nil, nil
	}
	values, err := as[object](whole)
	if err != nil {
		return nil, nil, err
	}
	c, err := a.configOf(whole)
	return values, c, err
}

func (a attributes) configOf(whole tftypes.Value) (config, error) {
	values, err := as[object](whole)
	c := config{}
	for name, value := range values {
		if a[name].IsComputed() || value.IsKnown() && value.IsNull() {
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

// results picks those from the values of a state.
func (a attributes) results(state object) object {
	results := maps.Clone(state)
	maps.DeleteFunc(results, func(name string, _ tftypes.Value) bool { return !a[name].IsComputed() })
	return results
}

// unknownResults are those of a plan that has to wait.
func (a attributes) unknownResults(ctx context.Context) object {
	results := object{}
	for name, attribute := range a {
		if attribute.IsComputed() {
			results[name] = unknown(attribute.GetType().TerraformType(ctx))
		}
	}
	return results
}
