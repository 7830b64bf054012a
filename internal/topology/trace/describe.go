package trace

import (
	"fmt"
	"math"
	"strconv"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
)

// describe says what was snapped and split.
func describe(lines int, snapped snapping, split splitting, t *sites) []string {
	sentences := []string{fmt.Sprintf("Drawn: %s.", document.Plural(lines, "line"))}
	if snapped.atSwitches > 0 {
		how := "with no gap"
		if gap := inMetres(snapped.farthest.Chord); gap != "0 m" {
			how = fmt.Sprintf("across at most %s (at %s)", gap, document.Quote(t.names[snapped.farthest.Owner]))
		}
		sentences = append(sentences, fmt.Sprintf("Snapped: %s to switches, %s.", document.Plural(snapped.atSwitches, "end"), how))
	}
	if junctions := t.names[t.switches:]; len(junctions) > 0 {
		sentences = append(sentences, fmt.Sprintf("Made: %s, of %s with no switch (%s).",
			document.Plural(len(junctions), "junction"), document.Plural(snapped.atJunctions, "end"), document.QuoteAll(junctions)))
	}
	if split.lines > 0 {
		names := make([]string, len(split.sites))
		for i, site := range split.sites {
			names[i] = t.names[site]
		}
		sentences = append(sentences, fmt.Sprintf("Split: %s, in %s (at %s).", document.Plural(split.lines, "line"), document.Plural(len(names), "place"), quoteEachOnce(names)))
	}
	return sentences
}

// inMetres writes a chord to the centimetre.
func inMetres(chord float64) string {
	centimetres := math.Round(measure.MetresOver(chord) * 100)
	return document.Grouped(strconv.FormatFloat(centimetres/100, 'f', -1, 64)) + " m"
}
