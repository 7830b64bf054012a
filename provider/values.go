package provider

import (
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strconv"

	"github.com/hashicorp/terraform-plugin-go/tftypes"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
)

// Values cross as tftypes in both directions. The framework's own types would add
// a reflective copy of each entry, and a result has two entries for each switch.

// object is the attributes of a Terraform object.
type object = map[string]tftypes.Value

// toNode converts a Terraform value of any type. What is not known yet stays unknown.
func toNode(value tftypes.Value, origin *document.Origin) (document.Node, error) {
	node := document.Node{At: origin.Place(), KeyAt: origin.Place()}
	if !value.IsKnown() {
		node.Kind = document.Unknown
		return node, nil
	}
	if value.IsNull() {
		return node, nil
	}
	var err error
	switch value.Type().(type) {
	case tftypes.Object, tftypes.Map:
		node.Kind = document.Map
		node.Items, err = mapItems(value, origin)
	case tftypes.List, tftypes.Set, tftypes.Tuple:
		node.Kind = document.List
		node.Items, err = listItems(value, origin)
	default:
		node.Kind = document.Scalar
		node.Text, err = scalarText(value)
	}
	return node, err
}

func mapItems(value tftypes.Value, origin *document.Origin) ([]document.Node, error) {
	entries, err := as[object](value)
	items := make([]document.Node, len(entries))
	for i, key := range slices.Sorted(maps.Keys(entries)) {
		items[i], err = toNode(entries[key], origin.Key(key))
		if err != nil {
			break
		}
		items[i].Key = key
	}
	return items, err
}

func listItems(value tftypes.Value, origin *document.Origin) ([]document.Node, error) {
	elements, err := as[[]tftypes.Value](value)
	items := make([]document.Node, len(elements))
	for i := 0; i < len(items) && err == nil; i++ {
		items[i], err = toNode(elements[i], origin.Index(i))
	}
	return items, err
}

func scalarText(value tftypes.Value) (string, error) {
	switch {
	case value.Type().Is(tftypes.Number):
		number, err := as[big.Float](value)
		return numberText(&number), err
	case value.Type().Is(tftypes.Bool):
		truth, err := as[bool](value)
		return strconv.FormatBool(truth), err
	}
	return as[string](value)
}

// numberText gives the digits that Terraform itself would show.
func numberText(number *big.Float) string {
	if whole, accuracy := number.Int64(); accuracy == big.Exact {
		return strconv.FormatInt(whole, 10)
	}
	// Writing out a vast exponent would take minutes, and these are read the same.
	const vast = 1000 // bits
	if exponent := number.MantExp(nil); exponent > vast || exponent < -vast {
		return fmt.Sprintf("%de%d", number.Sign(), exponent*3/10)
	}
	return number.Text('f', -1)
}

func unknown(t tftypes.Type) tftypes.Value { return tftypes.NewValue(t, tftypes.UnknownValue) }

func as[T any](value tftypes.Value) (T, error) {
	var result T
	if err := value.As(&result); err != nil {
		return result, fmt.Errorf("reading a Terraform value: %w", err)
	}
	return result, nil
}

// numberValue rounds as Terraform does when it reads the same digits, so that
// total_cost == 0.3 holds.
func numberValue(number decimal.Difference) tftypes.Value {
	const terraformPrecision = 512
	value := new(big.Float).SetPrec(terraformPrecision)
	if number.Size.Places() == 0 {
		value.SetInt64(number.Size.Units(0))
	} else {
		value.SetString(number.Size.String())
	}
	if number.Negative {
		value.Neg(value)
	}
	return tftypes.NewValue(tftypes.Number, value)
}
