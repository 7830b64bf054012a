package page

import (
	"fmt"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement/caveats"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/render"
	"terraform-provider-coreplan/internal/topology"
)

// links is what a reviewer should know of the room in the links. Any part may be empty.
type links struct {
	Overfull, Remedy string
	Sharing          string
}

func linksOf(plan *named.Plan) links {
	return links{Overfull: overfullOf(plan), Remedy: caveats.OverfullRemedy(plan), Sharing: render.SharingNote(plan)}
}

func unpaidLinksOf(plan *named.Plan, money render.Money) string {
	var unpaid []string
	for _, k := range plan.UnpaidLinks() {
		unpaid = append(unpaid, fmt.Sprintf("%s (%s)", labelled(plan.Network, k), money.Sum(k.Price())))
	}
	return when(unpaid != nil, document.Plural(len(unpaid), "priced link")+" that the plan does not use: "+document.Enumerate(unpaid)+".")
}

func overfullOf(plan *named.Plan) string {
	var overfull []string
	for _, k := range plan.Overfull {
		overfull = append(overfull, fmt.Sprintf("%s (%s, room for %s)", labelled(plan.Network, *k.Link), document.Plural(k.Cables, "cable"), document.Count(k.Duct.FreeWays)))
	}
	return when(overfull != nil, document.Printable(document.Plural(len(overfull), "overfull link")+": "+document.Enumerate(overfull)+"."))
}

func labelled(n *topology.Network, k topology.Link) string {
	return join(" from ", k.Duct.Label, n.NameOf(k))
}
