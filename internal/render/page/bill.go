package page

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/order"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/render"
	"terraform-provider-coreplan/internal/topology"
)

// bill is the order, with a group for each kind.
type bill struct {
	Groups []group
	Total  string
	Notes  []string
}

type group struct {
	Title, Subtotal string
	Lines           []billLine
}

type billLine struct{ Item, Note, Quantity, Unit, Price, Amount string }

func billOf(plan *named.Plan, money render.Money) bill {
	n := plan.Network
	lines := order.Of(plan)
	b := bill{Total: money.Sum(plan.TotalCost)}
	isRounded := false
	add := func(kind order.Kind, title string) (isBought bool) {
		g := group{Title: title}
		var subtotal decimal.Decimal
		for _, line := range lines {
			if line.Kind == kind {
				g.Lines = append(g.Lines, lineOf(n, money, line))
				subtotal = subtotal.Add(line.Amount())
				isRounded = isRounded || line.Amount().Places() > 2
			}
		}
		g.Subtotal = money.Sum(subtotal)
		if g.Lines != nil {
			b.Groups = append(b.Groups, g)
		}
		return g.Lines != nil
	}
	hasModels := add(order.Model, "Core models")
	hasRooms := add(order.Room, cmp.Or(when(n.Models != nil, "Room works"), "Core upgrades"))
	hasCables := add(order.Cable, "Cables")
	hasTrunks := add(order.Trunk, "Trunks")
	add(order.Part, "Parts")
	add(order.Duct, "Ducts")
	hasShared := add(order.SharedCable, "Shared cables")
	add(order.Closure, "Closures")
	add(order.Splice, "Splices")

	note := func(applies bool, text string) {
		if applies {
			b.Notes = append(b.Notes, text)
		}
	}
	note(b.Groups == nil, "Nothing has to be bought.")
	note(hasModels && !hasRooms && !n.ReplaceCores, "No room works are charged: the upgrade_cost of these sites is 0 or not set.")
	note(hasShared || (hasCables || hasTrunks) && n.Shared == nil, cmp.Or(slackRule(n), "Lengths are those of the routes, with nothing added for slack."))
	note(isRounded, "Each amount is rounded on its own, and the totals from the exact amounts.")
	note(n.Currency == "", "The prices name no currency. Write one beside any price, as in 700 EUR, to show it here.")
	note(n.Unit == 0 && len(n.Links) > 0, "The distances name no unit. Set distance_unit to show it here.")
	return b
}

func lineOf(n *topology.Network, money render.Money, line order.Line) billLine {
	return billLine{
		Item:     document.Printable(line.Item),
		Note:     document.Printable(noteOf(n, line)),
		Quantity: number(line.Quantity),
		Unit:     line.Unit,
		Price:    money.Price(line.Price),
		Amount:   money.Sum(line.Amount()),
	}
}

// noteOf says what a model is and where it goes, or what a length is the sum of.
func noteOf(n *topology.Network, line order.Line) string {
	switch {
	case line.Kind == order.Model:
		model := slices.IndexFunc(n.Models, func(m topology.Model) bool { return m.Name == line.Item })
		return join("; ", limitsOf(n.Models[model]), "at "+list(n, line.Sites))
	case line.Count == 0:
		return ""
	case line.Kind == order.Duct:
		return document.Plural(line.Count, "link")
	case line.Kind == order.SharedCable:
		return document.Plural(line.Count, "length")
	}
	unweighted := " with " + lengthIn(n.Unit, line.Length) + " of route" + when(!n.Slack.IsZero(), " and slack")
	return document.Plural(line.Count, string(line.Kind)) + when(line.Quantity != line.Length, unweighted)
}

func limitsOf(m topology.Model) string {
	ports := when(m.Ports != topology.NoLimit, document.Plural(m.Ports, "port"))
	load := when(m.MaxLoad != decimal.Infinite(), "load up to "+number(m.MaxLoad))
	return join(", ", ports, load)
}
