package render

import (
	"strconv"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement/diagnose"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/placement/sizing"
)

// Works is the contractor's sheet, with a row for each link that gets new cables, and then for
// each closure. Its error is a [*diagnose.LimitError], for shared cables that are too many to list.
func Works(plan *named.Plan) (Sheet, error) {
	sheet := newSheet("kind", "from", "to", "label", "distance", "duct_cost", "cables", "fibres", "pull", "spare_fibres", "splices")
	room := int64(document.MaxBytes)
	for _, w := range plan.Works() {
		var pull strings.Builder
		for _, b := range w.Sized.Pull.Bundles() {
			room -= min(b.Count, document.MaxBytes) * int64(len(b.Name)+len("; "))
			if room < 0 {
				return nil, &diagnose.LimitError{Reason: document.Say("The shared cables take more than %d MiB to list, which is the limit. Add a larger size to shared_cables.", document.MaxBytes>>20)}
			}
			pull.WriteString(strings.Repeat(b.Name+"; ", int(b.Count)))
		}
		var fibres, spare cell
		if plan.Sizing != nil {
			fibres, spare = count(w.Sized.Fibres), count(w.Sized.Spare)
		}
		from, to := plan.Network.Ends(*w.Link)
		sheet.add(text("link"), text(from), text(to), text(w.Duct.Label), number(w.Distance), number(w.Cost), count(w.Cables),
			fibres, text(strings.TrimSuffix(pull.String(), "; ")), spare, cell{})
	}
	for i := 0; plan.Sizing != nil && i < len(plan.Sizing.Joints); i++ {
		joint := plan.Sizing.Joints[i]
		row := make([]cell, len(sheet[0]))
		row[0] = text("joint")
		row[1] = text(plan.Network.Switches[joint.At].Name)
		row[len(row)-1] = count(joint.Splices)
		sheet.add(row...)
	}
	return sheet, nil
}

// Pull is like "2 × 144f + 12f". It is empty for none.
func Pull(pull *sizing.Pull) string {
	var parts []string
	for _, b := range pull.Bundles() {
		parts = append(parts, either(b.Count > 1, strconv.FormatInt(b.Count, 10)+" × ", "")+b.Name)
	}
	return strings.Join(parts, " + ")
}

// worksGrid takes the place of the paid links, where there are shared cables.
func worksGrid(plan *named.Plan) *grid {
	g := newGrid("LINK FROM", "TO", "LABEL", "DISTANCE", "DUCT COST", "FIBRES", "PULL", "SPARE").alignRight(3, 4, 5, 7)
	for _, w := range plan.Works() {
		from, to := plan.Network.Ends(*w.Link)
		g.add(from, to, w.Duct.Label, w.Distance.String(), either(w.IsPriced(), money(w.Cost), ""),
			strconv.FormatInt(w.Sized.Fibres, 10), Pull(w.Sized.Pull), strconv.FormatInt(w.Sized.Spare, 10))
	}
	return g
}
