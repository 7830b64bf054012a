package page

import (
	"fmt"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement/caveats"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/render"
)

// links is what a plan pays for its links, and what it lays in them. Any part may be empty.
type links struct {
	Paid             section
	Overfull, Remedy string
	Sharing          string
}

func linksOf(plan *named.Plan, money render.Money) links {
	return links{Paid: paidLinksOf(plan, money), Overfull: overfullOf(plan), Remedy: caveats.OverfullRemedy(plan), Sharing: render.SharingNote(plan)}
}

func paidLinksOf(plan *named.Plan, money render.Money) section {
	if len(plan.PaidLinks()) == 0 {
		return section{}
	}
	n := plan.Network
	t := newTable(column{"From", words}, column{"To", words}, column{"Length", numbers}, column{"New cables", numbers}, column{"Price", numbers}, column{"Note", terms})
	for _, k := range plan.PaidLinks() {
		from, to := n.Ends(*k.Link)
		t.addTexts(from, to, lengthIn(n.Unit, k.Distance), document.Count(k.Cables), money.Sum(k.Cost), when(!k.IsNew(), "paid before"))
	}
	return section{"Each is paid for once, however many cables run over it: " + money.Sum(plan.DuctCost) + " in all.", t.tidy()}
}

func unpaidLinksOf(plan *named.Plan, money render.Money) string {
	var unpaid []string
	for _, k := range plan.UnpaidLinks() {
		unpaid = append(unpaid, fmt.Sprintf("%s (%s)", plan.Network.NameOf(k), money.Sum(k.Price())))
	}
	return when(unpaid != nil, document.Plural(len(unpaid), "priced link")+" that the plan does not use: "+document.Enumerate(unpaid)+".")
}

func overfullOf(plan *named.Plan) string {
	var overfull []string
	for _, k := range plan.Overfull {
		overfull = append(overfull, fmt.Sprintf("%s (%s, room for %s)", plan.Network.NameOf(*k.Link), document.Plural(k.Cables, "cable"), document.Count(k.Duct.FreeWays)))
	}
	return when(overfull != nil, document.Printable(document.Plural(len(overfull), "overfull link")+": "+document.Enumerate(overfull)+"."))
}
