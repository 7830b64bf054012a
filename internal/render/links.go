package render

import (
	"cmp"
	"fmt"
	"strconv"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/topology"
)

// SharingNote is for a plan that prices each cable alone, though most of its cable lies beside other cable. It is empty for any other.
func SharingNote(plan *named.Plan) string {
	n := plan.Network
	if n.HasPrices {
		return ""
	}
	s := plan.Sharing()
	if s.Alone.Add(s.Alone).Compare(s.Cable) >= 0 {
		return ""
	}
	length := func(d decimal.Decimal) string {
		return document.Grouped(d.String()) + " " + cmp.Or(n.Unit.String(), "units")
	}
	return fmt.Sprintf("The plan lays %s of cable in %s of duct. To pay once for a trench or a shared cable, set duct_cost or duct_cost_per_distance.", length(s.Cable), length(s.Duct))
}

// PaidNote is like "paid 39,000", for the label of a link.
func PaidNote(k named.PaidLink) string {
	return either(k.IsNew(), "paid "+money(k.Cost), "paid before")
}

func paidGrid(plan *named.Plan) *grid {
	g := newGrid("PAID LINK FROM", "TO", "DISTANCE", "NEW CABLES", "COST", "NOTE").alignRight(2, 3, 4)
	for _, k := range plan.PaidLinks() {
		from, to := plan.Network.Ends(*k.Link)
		g.add(from, to, k.Distance.String(), strconv.Itoa(k.Cables), money(k.Cost), either(k.IsNew(), "", "paid before"))
	}
	return g
}

func overfullGrid(plan *named.Plan) *grid {
	g := newGrid("OVERFULL LINK FROM", "TO", "CABLES", "FREE WAYS").alignRight(2, 3)
	for _, k := range plan.Overfull {
		from, to := plan.Network.Ends(*k.Link)
		g.add(from, to, strconv.Itoa(k.Cables), strconv.Itoa(k.Duct.FreeWays))
	}
	return g
}

// DuctRules counts the links that have a price, and those that have free_ways, in sentences.
func DuctRules(n *topology.Network) (sentences []string) {
	var priced, paid, limited int
	for _, k := range n.Links {
		if k.IsPriced() {
			priced++
		}
		if k.Duct.IsPaid {
			paid++
		}
		if k.Duct.FreeWays != topology.NoLimit {
			limited++
		}
	}
	if priced > 0 {
		sentences = append(sentences, "A price is set for "+document.Plural(priced, "link")+", and is paid once if new cables run there.")
	}
	if paid > 0 {
		sentences = append(sentences, "The built plan has already paid for "+document.Plural(paid, either(priced > 0, "other link", "link"))+".")
	}
	if limited > 0 {
		sentences = append(sentences, "free_ways is set for "+document.Plural(limited, "link")+". It is checked, not planned for.")
	}
	return sentences
}
