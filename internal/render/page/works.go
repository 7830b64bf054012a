package page

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/placement/sizing"
	"terraform-provider-coreplan/internal/render"
	"terraform-provider-coreplan/internal/topology"
)

// worksheet is the contractor's part of the page. It is empty for a plan with no prices on its links, no shared cables and no labels.
type worksheet struct {
	Links, Joints section
}

func worksOf(plan *named.Plan, money render.Money) worksheet {
	n := plan.Network
	if !n.HasPrices && n.Shared == nil && !n.HasLabels {
		return worksheet{}
	}
	t := newTable(column{"Label", words}, column{"From", words}, column{"To", words}, column{"Length", numbers}, column{"Duct price", numbers},
		column{"New cables", numbers}, column{"Fibres", numbers}, column{"Pull", words}, column{"Spare", numbers})
	for _, s := range stretchesOf(plan.Works()) {
		s.addTo(&t, plan, money)
	}
	lead := join(" ",
		when(t.Rows == nil, "No new cable is laid."),
		when(!plan.DuctCost.IsZero(), "A duct is paid for once, however many cables run in it: "+money.Sum(plan.DuctCost)+" in all."),
		"The sheet of works has a row for each link.")
	return worksheet{section{lead, t.tidy()}, jointsOf(plan)}
}

// stretch is links that share a line: the pieces of one label that run end to end with the same works, or all drops with the same works.
// In a drawing, the pieces that have no label go together in the same way.
type stretch []named.Work

// task is what the links of a stretch have in common. The cables in them may differ, as some leave on the way.
type task struct {
	label                    string
	pull                     *sizing.Pull
	isPriced, isPaid, isDrop bool
	at                       int32 // the end at which they meet, or None for drops
}

func stretchesOf(works []named.Work) (stretches []stretch) {
	meetings := map[task][]int32{}
	for i, w := range works {
		t := task{w.Duct.Label, w.Sized.Pull, w.IsPriced(), w.Duct.IsPaid, w.Source.IsDrop, topology.None}
		if t.isDrop {
			meetings[t] = append(meetings[t], int32(i))
		} else if t.label != "" || w.Source.Path != nil {
			for _, t.at = range w.Pair() {
				meetings[t] = append(meetings[t], int32(i))
			}
		}
	}
	sets := graph.NewSets(len(works))
	for t, met := range meetings {
		for i := 1; i < len(met) && (t.isDrop || len(met) == 2); i++ {
			sets.Unite(met[0], met[i])
		}
	}
	bySet := make([]stretch, len(works))
	for i, w := range works {
		first := sets.Find(int32(i))
		bySet[first] = append(bySet[first], w)
	}
	stretches = slices.DeleteFunc(bySet, func(s stretch) bool { return s == nil })
	slices.SortStableFunc(stretches, func(a, b stretch) int { return strings.Compare(a[0].Duct.Label, b[0].Duct.Label) })
	return stretches
}

// ends are the first link's own, if the stretch is a ring.
func (s stretch) ends() []int32 {
	isEnd := map[int32]bool{}
	for _, w := range s {
		isEnd[w.From] = !isEnd[w.From]
		isEnd[w.To] = !isEnd[w.To]
	}
	maps.DeleteFunc(isEnd, func(_ int32, is bool) bool { return !is })
	return append(slices.Sorted(maps.Keys(isEnd)), s[0].From, s[0].From)[:2]
}

// span writes the least and the most that the links have of something.
func (s stretch) span(of func(named.Work) int64) string {
	least, most := of(s[0]), of(s[0])
	for _, w := range s {
		least = min(least, of(w))
		most = max(most, of(w))
	}
	return join(" to ", document.Count(int(least)), when(most != least, document.Count(int(most))))
}

func (s stretch) addTo(t *table, plan *named.Plan, money render.Money) {
	n := plan.Network
	var length, cost decimal.Decimal
	for _, w := range s {
		length = length.Add(w.Distance)
		cost = cost.Add(w.Cost)
	}
	first := s[0]
	ends := n.Names(s.ends())
	if first.Source.IsDrop && len(s) > 1 {
		ends = []string{document.Plural(len(s), "drop"), ""}
	}
	isSized := plan.Sizing != nil
	t.addTexts(first.Duct.Label, ends[0], ends[1], lengthIn(n.Unit, length),
		when(first.IsPriced(), money.Sum(cost))+when(first.Duct.IsPaid, "paid before"),
		s.span(func(w named.Work) int64 { return int64(w.Cables) }),
		when(isSized, s.span(func(w named.Work) int64 { return w.Sized.Fibres })),
		when(isSized, cmp.Or(render.Pull(first.Sized.Pull), "spare fibres")),
		when(isSized, s.span(func(w named.Work) int64 { return w.Sized.Spare })))
}

// jointsOf has a row for each count of splices, and names the closures that have it.
func jointsOf(plan *named.Plan) section {
	if plan.Sizing == nil || plan.Sizing.Joints == nil {
		return section{}
	}
	points := map[int64][]int32{}
	for _, joint := range plan.Sizing.Joints {
		points[joint.Splices] = append(points[joint.Splices], joint.At)
	}
	t := newTable(column{"Splices in each", numbers}, column{"Closures", numbers}, column{"At", names})
	for _, splices := range slices.Sorted(maps.Keys(points)) {
		t.addTexts(document.Count(int(splices)), document.Count(len(points[splices])), longList(plan.Network, points[splices]))
	}
	return section{render.Joints(plan) + ".", t}
}
