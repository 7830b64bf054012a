package netbox

import (
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
	"terraform-provider-coreplan/internal/warning"
)

// reader gathers the devices and the cables, until all are known.
type reader struct {
	b      *record.Builder
	report *document.Report

	devices []device
	cables  []cable

	devicePages, cablePages pages
	emptyPages              int // that end a series of cursor pages, of either kind
}

func (r *reader) warnOfUnused(list List, why string) {
	r.report.Warnf(warning.UnusedFile, list.Tree.At.Origin().Place(), "this file adds nothing: %s.", why)
}

// guest makes the vocabulary for some fields of one list.
func (r *reader) guest(naming spelling.Naming, fields ...field.Field) *spelling.Vocabulary {
	naming.Claimed = slices.Concat(naming.Claimed, deviceKeys)
	return naming.Guest(fields, r.report)
}
