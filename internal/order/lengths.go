package order

import (
	"cmp"
	"maps"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/topology"
)

// reel is the cables, trunks or links that are bought by length at one price.
type reel struct {
	count            int
	length, weighted decimal.Decimal
}

func (r reel) plus(length, weight decimal.Decimal) reel {
	r.count++
	r.length = r.length.Add(length)
	if weight != whole(1) { // a product is slow, and there may be a million
		length = length.Mul(weight)
	}
	r.weighted = r.weighted.Add(length)
	return r
}

func (r reel) line(n *topology.Network, kind Kind, item string, price decimal.Decimal) Line {
	line := Line{Kind: kind, Item: item + ", by length", Unit: unitOf(n), Quantity: r.length, Price: price, Count: r.count, Length: r.length}
	if r.weighted != r.length && !price.IsZero() {
		line.Unit += " × weight"
		line.Quantity = r.weighted
	}
	return line
}

func unitOf(n *topology.Network) string { return cmp.Or(n.Unit.String(), "units") }

func cableLines(plan *named.Plan, parts partTally) []Line {
	n := plan.Network
	types := n.OrPlain(n.CableTypes)
	reels := make([]reel, len(types))
	for _, run := range plan.Runs {
		if i := max(run.Type, 0); !run.Kept {
			reels[i] = reels[i].plus(run.Distance.Add(n.Slack), n.Switches[run.Switch].Weight)
		}
	}
	return typeLines(n, Cable, types, reels, parts)
}

func trunkLines(plan *named.Plan, parts partTally) []Line {
	n := plan.Network
	types := n.OrPlain(n.TrunkTypes)
	reels := make([]reel, len(types))
	for _, trunk := range plan.Trunks {
		if !trunk.Kept {
			i := max(slices.IndexFunc(types, func(t topology.CableType) bool { return t.Name == trunk.Type }), 0)
			reels[i] = reels[i].plus(trunk.Distance.Add(n.Slack), whole(1))
		}
	}
	return typeLines(n, Trunk, types, reels, parts)
}

// typeLines has a line for the length of each type, and one for its own fixed price if it has one.
func typeLines(n *topology.Network, kind Kind, types []topology.CableType, reels []reel, parts partTally) (lines []Line) {
	for i, r := range reels {
		if r.count == 0 {
			continue
		}
		t := types[i]
		item := cmp.Or(t.Name, string(kind))
		if n.Shared == nil || !t.CostPerDistance.IsZero() { // nobody sells a length of some fibres
			lines = append(lines, r.line(n, kind, item, t.CostPerDistance))
		}
		if price := t.Cost.Sub(t.Parts.Cost()); !price.IsZero() {
			lines = append(lines, pieces(kind, item+", for each "+string(kind), whole(r.count), price))
		}
		parts.add(t.Parts, r.count)
	}
	return lines
}

// ductLines has a line for the length at each duct_cost_per_distance, and one for the links at each duct_cost.
func ductLines(plan *named.Plan) (lines []Line) {
	n := plan.Network
	byRate := map[decimal.Decimal]reel{}
	byCost := map[decimal.Decimal][]string{}
	for _, k := range plan.PaidLinks() {
		if rate := k.Duct.CostPerDistance; !rate.IsZero() {
			byRate[rate] = byRate[rate].plus(k.Distance, whole(1))
		}
		if cost := k.Duct.Cost; !cost.IsZero() {
			byCost[cost] = append(byCost[cost], n.NameOf(*k.Link))
		}
	}
	item := "duct or shared cable"
	if n.Shared != nil {
		item = "duct"
	}
	for _, rate := range slices.SortedFunc(maps.Keys(byRate), decimal.Decimal.Compare) {
		lines = append(lines, byRate[rate].line(n, Duct, item, rate))
	}
	return append(lines, linesByPrice(Duct, byCost)...)
}
