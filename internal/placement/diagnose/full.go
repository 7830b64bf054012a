package diagnose

import (
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement/scaling"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/field"
)

// DueToFullLinks is the error for rules that have no plan which avoids the full links. It names those among
// the links that a plan without that rule takes, or all if there is none among them.
func DueToFullLinks(in *scaling.Instance, taken []topology.Link) *NoPlanError {
	found := "There is a plan that runs over these"
	if !slices.ContainsFunc(taken, in.Avoids) {
		found = "They are these"
		taken = in.LinksUpTo(topology.Parallel)
	}
	var names []string
	for _, k := range taken {
		if in.Avoids(k) {
			names = append(names, in.Quote(k))
		}
	}
	said := document.Say("No plan keeps its new cables and trunks out of the links with free_ways 0, as %s asks. %s: %s. "+
		"Make room in them and raise their free_ways, add a link round them, or allow more cores and longer cables.", field.AvoidFullLinks.Named(), found, document.Enumerate(names))
	if len(in.LinksOf(topology.Dropped)) > 0 {
		said = document.Say("%s\n%s", said, in.Cuts())
	}
	return &NoPlanError{said}
}
