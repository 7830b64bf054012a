// Package trace turns the points and the lines of drawings into switches and links.
//
// Each point gets a name. Each end of a line gets the switch that the line names, or else the
// nearest within snap_distance, or else a junction. Then each line that names no end is split
// at the switches and the junctions that it passes.
//
// Once the filters have had their say, the lines that stay meet at the vertices that they share,
// drops join what is still apart, and the ends of built trenches are kept. Lines that then lead to no switch are left out.
//
// Every choice goes by coordinates and names, so the result does not depend on the order of
// the features. Nothing is compared with all else: see package nearby.
package trace

import (
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
)

// Sieve leaves out the records that the filters reject.
type Sieve func(record.Records) (record.Records, document.Report)

// Records returns the records of all files that a sieve keeps, with their drawing traced. trenchesIn tells what a built plan has dug.
//
// A drawing that stays in parts is traced again: with the ends in its descriptions, and with the settings that the advice on its gaps would offer.
func Records(joined record.Records, trenchesIn func(*record.Records) []record.Trenches, sieve Sieve) (record.Records, document.Report) {
	once := func(r record.Records) (record.Records, document.Report) {
		traced, report := addDrawing(r)
		sifted, problems := sieve(traced)
		report.Add(problems)
		connected, problems := connect(sifted, trenchesIn)
		report.Add(problems)
		return connected, report
	}
	records, report := once(joined)
	if mayNeedDescribedEnds(&joined.Drawing, &records) {
		joined.Drawing.NeedsDescribedEnds = true
		records, report = once(joined)
	}
	if len(records.Gaps) > 0 {
		records.GapAdvice = advice(&records, func(setting field.Field, value string) record.Records {
			changed := joined
			changed.Settings[setting] = &document.Node{Kind: document.Scalar, Text: value}
			retried, _ := once(changed) // what is wrong shows in the records
			return retried
		})
	}
	return records, report
}

// addDrawing leaves the records that it was given as they were.
func addDrawing(r record.Records) (record.Records, document.Report) {
	var report document.Report
	reach := readReaches(&r, &report)
	drawing := r.Drawing
	if drawing.IsEmpty() {
		return r, report
	}
	r.Drawing = record.Drawing{}
	r.Switches = slices.Clone(r.Switches)
	r.Links = slices.Clone(r.Links)
	names := addPoints(&r, drawing.Points, &report)
	if len(drawing.Lines) > 0 && !addLines(&r, &drawing, names, reach.snap, &report) {
		r.Partial = true
		r.LinksInDoubt = true
	}
	return r, report
}

// addLines reports false if the links cannot be told, for now or for a reason that is in some report.
func addLines(r *record.Records, drawing *record.Drawing, names directory, reach float64, report *document.Report) bool {
	isSound := func() bool { return !r.Partial && !report.Pending && report.Err() == nil }
	if !isSound() {
		return false
	}
	strands := strandsOf(r, drawing, names, reach, report)
	s := newSnapper(r, strands, reach, report)
	if !isSound() {
		return false
	}
	s.snap(strands)
	links := s.split(strands, report)
	if !isSound() {
		return false
	}
	s.commit(r, append(r.Links, links...), report)
	s.warnOfFarSnaps(report)
	r.Traced = s.describe(len(strands))
	return true
}

// connect takes records that are traced and sifted, and finishes their drawn links.
func connect(r record.Records, trenchesIn func(*record.Records) []record.Trenches) (record.Records, document.Report) {
	var report document.Report
	if !slices.ContainsFunc(r.Links, isDrawn) {
		return r, report
	}
	if !r.Partial && !r.LinksInDoubt {
		reach := readReaches(&r, new(document.Report))
		meetAtVertices(&r, reach.snap, &report)
		addDrops(&r, reach, &report)
		for _, trenches := range trenchesIn(&r) {
			keepTrenchEnds(&r, trenches, &report)
		}
	}
	leaveOutLoops(&r, &report)
	if !r.Partial && !r.LinksInDoubt {
		leaveOutStrays(&r, &report)
	}
	for _, k := range r.Links {
		if k.Course != nil {
			leadToSites(k.Course)
		}
	}
	return r, report
}
