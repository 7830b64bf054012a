package netbox

import (
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/spelling"
)

// first is the first of some keys that a record has a value for, or nil.
func first(record *document.Node, keys ...string) *document.Node {
	for _, key := range keys {
		if value := spelling.Find(record, key); value.IsSet() {
			return value
		}
	}
	return nil
}

func hasAny(columns []string, keys ...string) bool { return columnOf(columns, keys...) != "" }

// columnOf is a table's own spelling of the first of some keys that it has, or empty.
func columnOf(columns []string, keys ...string) string {
	for _, key := range keys {
		if i := slices.IndexFunc(columns, func(column string) bool { return spelling.Same(column, key) }); i >= 0 {
			return columns[i]
		}
	}
	return ""
}
