// Package order lists what a plan buys, as purchasing needs it: each line is a quantity at one price.
// The page's bill, the result and the CSV all show these lines.
package order

import (
	"cmp"
	"maps"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/topology"
)

// Kind is what a line buys.
type Kind string

// The kinds, as they follow each other in an order.
const (
	Model Kind = "model"
	Room  Kind = "room" // a site's own upgrade_cost
	Cable Kind = "cable"
	Trunk Kind = "trunk"
	Part  Kind = "part"
	Duct  Kind = "duct"

	SharedCable Kind = "shared_cable"
	Closure     Kind = "closure"
	Splice      Kind = "splice"
)

// Line is a line of an order.
type Line struct {
	Kind            Kind
	Item, Unit      string
	Quantity, Price decimal.Decimal

	Sites  []int32         // of a model, where it goes
	Count  int             // of a length, the cables, trunks or links that it is the sum of
	Length decimal.Decimal // of those, without their weights
}

// Amount is exact.
func (l Line) Amount() decimal.Decimal { return l.Quantity.Mul(l.Price) }

// Of lists the lines of a plan. Their amounts add up to its total cost.
func Of(plan *named.Plan) []Line {
	parts := partTally{}
	models, rooms := coreLines(plan, parts)
	cables := cableLines(plan, parts)
	trunks := trunkLines(plan, parts)
	return slices.Concat(models, rooms, cables, trunks, parts.lines(), ductLines(plan), SharedLines(plan))
}

// SharedLines has the length of each size of shared cable, and then the closures and the splices, if there are any.
func SharedLines(plan *named.Plan) (lines []Line) {
	s, n := plan.Sizing, plan.Network
	if s == nil {
		return nil
	}
	for _, reel := range s.Reels {
		lines = append(lines, Line{Kind: SharedCable, Item: reel.Name, Unit: unitOf(n), Quantity: reel.Length, Price: reel.CostPerDistance, Count: int(reel.Count), Length: reel.Length})
	}
	if s.Joints == nil {
		return lines
	}
	closures := pieces(Closure, string(Closure), whole(len(s.Joints)), n.Shared.ClosureCost)
	splices := pieces(Splice, string(Splice), whole(int(s.Splices)), n.Shared.SpliceCost)
	return append(lines, closures, splices)
}

func whole(count int) decimal.Decimal { return decimal.New(int64(count), 0) }

func pieces(kind Kind, item string, quantity, price decimal.Decimal) Line {
	return Line{Kind: kind, Item: item, Unit: "each", Quantity: quantity, Price: price}
}

// coreLines has the new cores by model, and what their sites cost on top, by price.
func coreLines(plan *named.Plan, parts partTally) (models, rooms []Line) {
	n := plan.Network
	byModel := make([][]int32, len(n.Models))
	byPrice := map[decimal.Decimal][]string{}
	for _, core := range plan.Cores {
		if !core.IsNew {
			continue
		}
		price := core.UpgradeCost
		model := slices.IndexFunc(n.Models, func(m topology.Model) bool { return m.Name == core.Model })
		if model >= 0 {
			byModel[model] = append(byModel[model], int32(core.Switch))
			price = price.Sub(n.Models[model].Cost)
		}
		if model < 0 || !price.IsZero() {
			byPrice[price] = append(byPrice[price], core.Name)
		}
	}
	for i, m := range n.Models {
		if sites := byModel[i]; sites != nil {
			line := pieces(Model, m.Name, whole(len(sites)), m.Cost.Sub(m.Parts.Cost()))
			line.Sites = sites
			models = append(models, line)
			parts.add(m.Parts, len(sites))
		}
	}
	return models, linesByPrice(Room, byPrice)
}

// linesByPrice has one line for the places that cost the same, and names the first few.
func linesByPrice(kind Kind, places map[decimal.Decimal][]string) (lines []Line) {
	for _, price := range slices.SortedFunc(maps.Keys(places), decimal.Decimal.Compare) {
		names := places[price]
		lines = append(lines, pieces(kind, document.Enumerate(names), whole(len(names)), price))
	}
	return lines
}

// partTally is the quantity of each part. Those of one name and price are one.
type partTally map[pricedName]decimal.Decimal

type pricedName struct {
	name  string
	price decimal.Decimal
}

func (t partTally) add(parts topology.Parts, times int) {
	for _, part := range parts {
		key := pricedName{part.Name, part.Cost}
		t[key] = t[key].Add(part.Quantity.Mul(whole(times)))
	}
}

func (t partTally) lines() (lines []Line) {
	for key, quantity := range t {
		if !quantity.IsZero() {
			lines = append(lines, pieces(Part, key.name, quantity, key.price))
		}
	}
	slices.SortFunc(lines, func(a, b Line) int { return cmp.Or(cmp.Compare(a.Item, b.Item), a.Price.Compare(b.Price)) })
	return lines
}
