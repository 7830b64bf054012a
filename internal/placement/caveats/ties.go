package caveats

import (
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/warning"
)

// WarnOfUntriedPairs names the switches that have more equally short pairs of routes than the solver tried.
// They need not be a plan's cores or have cables in it, since a price that is too high may be why they do not.
func WarnOfUntriedPairs(n *topology.Network, switches []int32, report *document.Report) {
	if len(switches) == 0 {
		return
	}
	names := make([]string, len(switches))
	for i, v := range switches {
		names[i] = n.Switches[v].Name
	}
	report.Warnf(warning.UntriedRoutes, n.Switches[switches[0]].At, "these switches have too many equally short pairs of diverse routes to try them all: %s. "+
		"A pair that was not tried might cost less, or keep within a reach. Give the links their measured distances, so that fewer routes tie.", document.QuoteAll(names))
}
