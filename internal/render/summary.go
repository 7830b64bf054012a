package render

import (
	"fmt"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
)

// Summary tells what was understood of a valid topology.
func Summary(network *topology.Network) string {
	var out strings.Builder
	loops := len(network.Loops())
	fmt.Fprintf(&out, "The topology is valid: %s.\n", network.Size())
	fmt.Fprintf(&out, "It has %s and %s, in %s.\n", document.Plural(len(network.Links), "link"), document.Plural(loops, "loop"), document.Plural(len(network.Switches)-len(network.Links)+loops, "part"))
	if network.Unit == 0 {
		fmt.Fprintln(&out, "Distances have no unit.")
	} else {
		fmt.Fprintf(&out, "Distances are in %s.\n", network.Unit)
	}
	for _, what := range network.LeftOut {
		fmt.Fprintf(&out, "Left out: %s.\n", what)
	}
	if len(network.DroppedLinks) > 0 {
		fmt.Fprintln(&out, network.Cuts().AsFlags)
	}
	return out.String()
}
