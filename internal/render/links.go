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
	if n.HasPrices || n.Shared != nil {
		return ""
	}
	s := plan.Sharing()
	if s.Alone.Add(s.Alone).Compare(s.Cable) >= 0 {
		return ""
	}
	length := func(d decimal.Decimal) string {
		return document.Grouped(d.String()) + " " + cmp.Or(n.Unit.String(), "units")
	}
	return fmt.Sprintf("The plan lays %s of cable in %s of duct. To pay once for a trench, set duct_cost. To plan shared cables, set shared_cables.", length(s.Cable), length(s.Duct))
}

// PaidNote is like "paid 39,000", for the label of a link.
func PaidNote(k named.PaidLink) string {
	return either(k.IsNew(), "paid "+money(k.Cost), "paid before")
}

func paidGrid(plan *named.Plan) *grid {
	g := newGrid("PAID LINK FROM", "TO", "LABEL", "DISTANCE", "NEW CABLES", "COST", "NOTE").alignRight(3, 4, 5)
	for _, k := range plan.PaidLinks() {
		from, to := plan.Network.Ends(*k.Link)
		g.add(from, to, k.Duct.Label, k.Distance.String(), strconv.Itoa(k.Cables), money(k.Cost), either(k.IsNew(), "", "paid before"))
	}
	return g
}

func overfullGrid(plan *named.Plan) *grid {
	g := newGrid("OVERFULL LINK FROM", "TO", "LABEL", "CABLES", "FREE WAYS").alignRight(3, 4)
	for _, k := range plan.Overfull {
		from, to := plan.Network.Ends(*k.Link)
		g.add(from, to, k.Duct.Label, strconv.Itoa(k.Cables), strconv.Itoa(k.Duct.FreeWays))
	}
	return g
}

// DuctRules counts the links that have a price, and those that have free_ways or spare fibres, in sentences.
func DuctRules(n *topology.Network) (sentences []string) {
	var priced, paid, limited, spare int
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
		if k.Duct.SpareFibres > 0 {
			spare++
		}
	}
	if priced > 0 {
		sentences = append(sentences, "A price is set for "+document.Plural(priced, "link")+", and is paid once if new cables run there.")
	}
	if paid > 0 {
		sentences = append(sentences, "The built plan has already paid for "+document.Plural(paid, either(priced > 0, "other link", "link"))+".")
	}
	if limited > 0 {
		sentences = append(sentences, "free_ways is set for "+document.Plural(limited, "link")+". It is checked"+either(n.AvoidFullLinks, ", and full links are avoided.", ", not planned for."))
	}
	if n.Shared != nil {
		sentences = append(sentences, "Shared cables come in "+document.Plural(len(n.Shared.Sizes), "size")+", and spare fibres lie in "+document.Plural(spare, "link")+".")
	}
	return sentences
}
