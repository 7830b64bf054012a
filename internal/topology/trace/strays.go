package trace

import (
	"fmt"
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/warning"
)

// leaveOutStrays removes the parts that hold only junctions, such as a piece of street that the edge of a map has cut off.
func leaveOutStrays(r *record.Records, report *document.Report) {
	d := demandOf(r)
	isNeeded := func(v int32) bool { return d.needed[d.parts.Find(v)] }
	var strays document.Cases
	for _, k := range r.Links {
		if !isNeeded(k.From) {
			strays.Add(r.Switches[k.From].Name, k.At)
		}
	}
	if strays.Items == nil || !slices.Contains(d.needed, true) {
		return
	}
	r.Keep(func(v int) bool { return isNeeded(int32(v)) })
	r.HadStrays = true
	what := fmt.Sprintf("%s that no switch is joined to (at %s)", document.Plural(len(strays.Items), "link"), quoteEachOnce(strays.Items))
	remedy := document.Say("If cables should run there, join those lines to the rest, or set a larger %s or %s.", field.SnapDistance.Named(), field.DropDistance.Named())
	r.LeaveOut(warning.StrayLine, strays.First, what, report, remedy)
}
