package provider

import (
	"context"
	"fmt"
	"reflect"
	"strings"

	"github.com/hashicorp/terraform-plugin-framework/attr"
	"github.com/hashicorp/terraform-plugin-framework/datasource/schema"
	"github.com/hashicorp/terraform-plugin-framework/types"
	"github.com/hashicorp/terraform-plugin-framework/types/basetypes"
	"github.com/hashicorp/terraform-plugin-go/tftypes"

	"terraform-provider-coreplan/internal/decimal"
)

// The schema and the values of the results both follow from the types in package
// results. The attributes are plain lists and maps of objects, since terraform test
// cannot override nested attributes.

func isNumber(t reflect.Type) bool {
	return t.Kind() == reflect.Int || t == reflect.TypeFor[decimal.Decimal]() || t == reflect.TypeFor[decimal.Difference]()
}

// codeMarks turns the brackets of a doc tag, which cannot hold a backquote, into Markdown.
var codeMarks = strings.NewReplacer("[", "`", "]", "`")

func nameOf(f reflect.StructField) string {
	name, _, _ := strings.Cut(f.Tag.Get("json"), ",")
	return name
}

func typeOf(t reflect.Type) attr.Type {
	switch t.Kind() {
	case reflect.String:
		return types.StringType
	case reflect.Bool:
		return types.BoolType
	case reflect.Pointer:
		return typeOf(t.Elem())
	case reflect.Slice:
		return types.ListType{ElemType: typeOf(t.Elem())}
	case reflect.Map:
		return types.MapType{ElemType: typeOf(t.Elem())}
	default:
		if isNumber(t) {
			return types.NumberType
		}
		return objectTypeOf(t)
	}
}

func objectTypeOf(t reflect.Type) types.ObjectType {
	fields := map[string]attr.Type{}
	for f := range t.Fields() {
		fields[nameOf(f)] = typeOf(f.Type)
	}
	return types.ObjectType{AttrTypes: fields}
}

// resultAttributes is the schema of the results T, which is a struct of package results.
func resultAttributes[T any]() attributes {
	all := attributes{}
	for f := range reflect.TypeFor[T]().Fields() {
		description := codeMarks.Replace(f.Tag.Get("doc") + describeFields(f.Type))
		var attribute schema.Attribute
		switch t := typeOf(f.Type).(type) {
		case types.ListType:
			attribute = schema.ListAttribute{Computed: true, ElementType: t.ElemType, MarkdownDescription: description}
		case types.MapType:
			attribute = schema.MapAttribute{Computed: true, ElementType: t.ElemType, MarkdownDescription: description}
		case types.ObjectType:
			attribute = schema.ObjectAttribute{Computed: true, AttributeTypes: t.AttrTypes, MarkdownDescription: description}
		case basetypes.StringType:
			attribute = schema.StringAttribute{Computed: true, MarkdownDescription: description}
		case basetypes.BoolType:
			attribute = schema.BoolAttribute{Computed: true, MarkdownDescription: description}
		default:
			attribute = schema.NumberAttribute{Computed: true, MarkdownDescription: description}
		}
		all[nameOf(f)] = attribute
	}
	return all
}

// describeFields tells what the objects in a result hold, since their types cannot.
func describeFields(t reflect.Type) string {
	for t.Kind() == reflect.Pointer || t.Kind() == reflect.Slice || t.Kind() == reflect.Map {
		t = t.Elem()
	}
	if t.Kind() != reflect.Struct || isNumber(t) {
		return ""
	}
	var fields []string
	for f := range t.Fields() {
		fields = append(fields, fmt.Sprintf("[%s] (%s)", nameOf(f), f.Tag.Get("doc")))
	}
	return " Its fields: " + strings.Join(fields, "; ") + "."
}

// resultValues has a value for each of the resultAttributes.
func resultValues[T any](ctx context.Context, r T) object {
	return fieldValues(reflect.ValueOf(r), typeOf(reflect.TypeFor[T]()).TerraformType(ctx))
}

func fieldValues(v reflect.Value, t tftypes.Type) object {
	objectType, _ := t.(tftypes.Object)
	values := make(object, v.NumField())
	for f, value := range v.Fields() {
		values[nameOf(f)] = valueOf(value, objectType.AttributeTypes[nameOf(f)])
	}
	return values
}

func valueOf(v reflect.Value, t tftypes.Type) tftypes.Value {
	if v.Kind() == reflect.Pointer && v.IsNil() {
		return tftypes.NewValue(t, nil)
	}
	v = reflect.Indirect(v)
	switch t := t.(type) {
	case tftypes.List:
		elements := make([]tftypes.Value, v.Len())
		for i := range elements {
			elements[i] = valueOf(v.Index(i), t.ElementType)
		}
		return tftypes.NewValue(t, elements)
	case tftypes.Map:
		entries := make(object, v.Len())
		for entry := v.MapRange(); entry.Next(); {
			entries[entry.Key().String()] = valueOf(entry.Value(), t.ElementType)
		}
		return tftypes.NewValue(t, entries)
	case tftypes.Object:
		return tftypes.NewValue(t, fieldValues(v, t))
	}
	if number, ok := reflect.TypeAssert[decimal.Decimal](v); ok {
		return numberValue(decimal.Difference{Size: number})
	}
	if number, ok := reflect.TypeAssert[decimal.Difference](v); ok {
		return numberValue(number)
	}
	return tftypes.NewValue(t, v.Interface())
}
