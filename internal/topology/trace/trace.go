// Package trace turns the points and the lines of drawings into switches and links.
//
// Each point gets a name. Each end of a line gets the switch that the line names, or else the
// nearest within snap_distance, or else a junction. Then each line that names no end is split
// at the switches and the junctions that it passes.
//
// Every choice goes by coordinates and names, so the result does not depend on the order of
// the features. Nothing is compared with all else: see package nearby.
package trace

import (
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/record"
)

// Records returns the records of all files, with their drawing traced.
func Records(r record.Records) (record.Records, document.Report) {
	var report document.Report
	reach := readReach(&r, &report)
	drawing := r.Drawing
	if drawing.IsEmpty() {
		return r, report
	}
	r.Drawing = record.Drawing{}
	names := addPoints(&r, drawing.Points, &report)
	if len(drawing.Lines) > 0 && !addLines(&r, drawing.Lines, names, reach, &report) {
		r.Partial = true
		r.LinksInDoubt = true
	}
	return r, report
}

// addLines reports false if the links cannot be told, for now or for a reason that is in some report.
func addLines(r *record.Records, lines []record.Line, names directory, reach float64, report *document.Report) bool {
	isSound := func() bool { return !r.Partial && !report.Pending && report.Err() == nil }
	if !isSound() {
		return false
	}
	strands := strandsOf(r, lines, names, report)
	sites := sitesOf(r, strands, report)
	if !isSound() {
		return false
	}
	snapped := sites.snap(strands, reach)
	pieces, split := sites.split(strands, reach, report)
	if !isSound() {
		return false
	}
	pieces = withoutLoops(r, pieces, sites, report)
	sites.addLinks(r, pieces, report)
	r.Traced = describe(len(strands), snapped, split, sites)
	return true
}
