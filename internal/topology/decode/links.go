package decode

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/survey"
	"terraform-provider-coreplan/internal/warning"
)

// links is the links of the records, read, in their order. Any parents follow them.
type links struct {
	records   []record.Link
	ends      []graph.Link
	distances []decimal.Decimal
	ducts     []*topology.Duct // nil if none are given
	inDoubt   bool
	haveDucts bool // that matter to the plan
	shared    *topology.Shared

	avoidsFull bool
	holdCables bool // some cables are built
}

// isAvoided is true of a link that takes no new cable.
func (l links) isAvoided(duct *topology.Duct) bool {
	return l.avoidsFull && duct.IsFull(l.shared)
}

// detour is a length that counts the full links first, so that the shortest paths take one only where they must.
type detour struct {
	full     int
	distance decimal.Decimal
}

func (a detour) Add(b detour) detour { return detour{a.full + b.full, a.distance.Add(b.distance)} }
func (a detour) Sub(b detour) detour { return detour{a.full - b.full, a.distance.Sub(b.distance)} }

func (a detour) Compare(b detour) int {
	return cmp.Or(cmp.Compare(a.full, b.full), a.distance.Compare(b.distance))
}

// shortestPaths is the tree that is left of some loops, or that they hang on if they are kept.
func (l links) shortestPaths(g graph.Graph, roots []int32, loops string) graph.Forest {
	if !l.avoidsFull || loops == field.LoopsKeep {
		return graph.ShortestPaths(g, l.distances, roots...)
	}
	lengths := make([]detour, len(l.ends))
	for i, distance := range l.distances {
		lengths[i].distance = distance
		if l.isAvoided(ductAt(l.ducts, i)) {
			lengths[i].full = 1
		}
	}
	return graph.ShortestPaths(g, lengths, roots...)
}

func (l links) at(i int) topology.Link {
	k := linkOf(l.ends[i].From, l.ends[i].To, l.distances[i], ductAt(l.ducts, i))
	if i < len(l.records) && (l.records[i].Course != nil || l.records[i].Planned) {
		course := cmp.Or(l.records[i].Course, &record.Course{})
		k.Source = &topology.Source{Path: course.Path, IsDrop: course.IsDrop, IsPlanned: l.records[i].Planned, At: l.records[i].At}
	}
	return k
}

func readLinks(records *record.Records, routes router, ducts ducts, r reader) links {
	n := len(records.Links)
	l := links{records: records.Links, ends: make([]graph.Link, n), distances: make([]decimal.Decimal, n), ducts: ducts.ofLinks, haveDucts: ducts.matter}
	l.inDoubt = records.LinksInDoubt || records.Partial
	for i := range records.Links {
		k := &records.Links[i]
		l.ends[i] = graph.Link{From: k.From, To: k.To}
		if k.Distance == nil && k.Course != nil {
			l.distances[i] = routes.asDrawn(k)
			continue
		}
		if !readDigits(k.Distance, &l.distances[i]) { // which spares looking up the names, far apart in memory
			of := subjectOf(records, k)
			if k.Distance == nil {
				l.distances[i] = routes.distance(k.From, k.To, k.At, of)
				continue
			}
			r.number(k.Distance, of, &l.distances[i])
		}
		span := survey.Span{From: k.From, To: k.To, At: k.Distance.At}
		if k.Course != nil {
			l.distances[i] = shareOf(l.distances[i], k.Course, placesOfShares(routes.unit))
			span.Path = k.Course.Path
		}
		span.Distance = l.distances[i]
		routes.note(span)
	}
	return l
}

func subjectOf(records *record.Records, k *record.Link) record.Subject {
	return record.LinkBetween(records.Switches[k.From].Name, records.Switches[k.To].Name)
}

// addParents takes each switch's parent as one more link.
func (l *links) addParents(records *record.Records, distances []decimal.Decimal, gateways mentions, routes router, ducts ducts) {
	for v, parent := range readParents(records, distances, gateways, routes) {
		switch s := &records.Switches[v]; {
		case parent >= 0:
			l.ends = append(l.ends, graph.Link{From: int32(v), To: parent})
			l.distances = append(l.distances, distances[v])
			if ducts.areGiven() {
				l.ducts = append(l.ducts, ducts.ofSwitches[v])
			}
		case parent == graph.Unreached:
			l.inDoubt = true
		case s.Fields.Get(field.Distance).Is(document.Scalar):
			distance := s.Fields.Get(field.Distance)
			routes.report.Warnf(warning.MisplacedField, distance.At, "%s, but no parent, so that is passed over.", record.SwitchNamed(s.Name).Has(distance))
		}
	}
}

// hasParents refuses a topology that has parents as well as links.
func hasParents(records *record.Records, report *document.Report) (found bool) {
	remedy := document.Say("Use either parents and children, or links; or set %s, which takes both.", field.Loops.SetTo(field.LoopsKeep))
	for i := range records.Switches {
		s := &records.Switches[i]
		for _, f := range [...]field.Field{field.Parent, field.Distance} {
			if value := s.Fields.Get(f); value.Is(document.Scalar) {
				found = true
				report.Errorf(value.At, "%s, but the topology has links. %s", record.SwitchNamed(s.Name).Has(value), remedy)
				break
			}
		}
	}
	if parent := records.Defaults.Get(field.Parent); parent.Is(document.Scalar) {
		report.Errorf(parent.At, "defaults has a parent, but the topology has links. %s", remedy)
	}
	return found
}

// fromLinks shapes the network from its links.
func fromLinks(records *record.Records, l links, gateways mentions, loops string, report *document.Report) shape {
	if l.inDoubt || !gateways.all || loops == "" {
		return shape{}
	}
	n := len(records.Switches)
	roots := gateways.switches
	named := len(gateways.switches) > 0
	if !named {
		roots = []int32{0}
	}
	g := graph.New(n, l.ends)
	forest := graph.NewForest(n)
	if loops == field.LoopsKeep && len(roots) > 1 {
		roots = onePerPart(g, roots)
	}
	reached := forest.Grow(g, roots...)
	isTree := !slices.ContainsFunc(l.ends, func(k graph.Link) bool { return !forest.Uses(k) })
	switch {
	case len(reached) < n:
		reportUnreached(records, g, forest, named, report)
		return shape{}
	case !isTree && loops == field.LoopsError:
		reportLoops(records, l.ends, forest, report)
		return shape{}
	case !isTree:
		forest = l.shortestPaths(g, roots, loops)
	case !named && !records.Rooted: // the root cannot change the plan, only how it is drawn
		forest = graph.NewForest(n)
		forest.Grow(g, g.Middle(reached[n-1]))
	}
	s := l.along(forest, loops == field.LoopsKeep)
	s.gateways = slices.Compact(slices.Sorted(slices.Values(gateways.switches)))
	return s
}

// onePerPart keeps the first by name of gateways that are linked.
func onePerPart(g graph.Graph, gateways []int32) []int32 {
	forest := graph.NewForest(g.Len())
	return slices.DeleteFunc(slices.Sorted(slices.Values(gateways)), func(v int32) bool { return len(forest.Grow(g, v)) == 0 })
}

func reportLoops(records *record.Records, ends []graph.Link, forest graph.Forest, report *document.Report) {
	remedy := document.Say("Set %s to plan over all links. Or remove a link, or set %s, with %s, to keep only each switch's shortest way to a gateway.",
		field.Loops.SetTo(field.LoopsKeep), field.Loops.SetTo(field.LoopsShortestPath), field.Gateways.Named())
	reported := 0
	for i := 0; i < len(ends) && reported <= document.MaxErrors; i++ {
		if forest.Uses(ends[i]) {
			continue
		}
		reported++
		at := records.Links[i].At
		walk := forest.Loop(ends[i])
		switch {
		case ends[i].From == ends[i].To:
			report.Errorf(at, "this link joins %s to itself. Correct one of its ends, or remove it.", quoted(records, ends[i].From))
		case walk[0] == walk[len(walk)-1]:
			report.Errorf(at, "links form a loop: %s. %s", route(records, walk, " - "), remedy)
		default:
			report.Errorf(at, "links join two gateways: %s. %s", route(records, walk, " - "), remedy)
		}
	}
}
