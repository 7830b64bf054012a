package trace

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/warning"
)

// describe says what was snapped and split.
func (t *snapper) describe(lines int) []string {
	sentences := []string{fmt.Sprintf("Drawn: %s.", document.Plural(lines, "line"))}
	if t.atSwitches > 0 {
		how := "with no gap"
		if gap := inMetres(measure.MetresOver(t.widestEnd.chord)); gap != "0 m" {
			how = fmt.Sprintf("across at most %s (at %s)", gap, document.Quote(t.names[t.widestEnd.site]))
		}
		sentences = append(sentences, fmt.Sprintf("Snapped: %s to switches, %s.", document.Plural(t.atSwitches, "end"), how))
	}
	if junctions := t.names[t.switches:]; len(junctions) > 0 {
		sentences = append(sentences, fmt.Sprintf("Made: %s, of %s with no switch (%s).",
			document.Plural(len(junctions), "junction"), document.Plural(t.atJunctions, "end"), document.QuoteAll(junctions)))
	}
	if t.splitLines > 0 {
		names := make([]string, len(t.splitAt))
		for i, site := range t.splitAt {
			names[i] = t.names[site]
		}
		sentences = append(sentences, fmt.Sprintf("Split: %s, in %s (at %s).", document.Plural(t.splitLines, "line"), document.Plural(len(names), "place"), quoteEachOnce(names)))
	}
	return sentences
}

func (t *snapper) warnOfFarSnaps(report *document.Report) {
	if len(t.far) == 0 {
		return
	}
	slices.SortStableFunc(t.far, snap.compare)
	gaps := make([]string, len(t.far))
	for i, s := range t.far {
		gaps[i] = inMetres(measure.MetresOver(s.chord)) + " at " + document.Quote(t.names[s.site])
	}
	report.Warnf(warning.WideSnap, t.far[0].line, "snapping crosses gaps of more than %d m, and no cable is priced across them: %s. Use a smaller snap_distance, and give each gap a link of its true length with drop_distance, as in %s.",
		slipMetres, document.Enumerate(gaps), setTo(field.DropDistance, tenthsOver(measure.MetresOver(t.reach)-leeway)))
}

// inMetres writes a length to the centimetre.
func inMetres(metres float64) string {
	return document.Grouped(strconv.FormatFloat(math.Round(metres*100)/100, 'f', -1, 64)) + " m"
}
