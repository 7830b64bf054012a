package decode

import (
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
	"terraform-provider-coreplan/internal/topology/survey"
)

// fromParents shapes the network from each switch's parent, and the distance to it.
func fromParents(records *record.Records, distances []decimal.Decimal, gateways mentions, routes router, ducts ducts) shape {
	forest := readParents(records, distances, gateways, routes)
	if gateways.all {
		checkRoots(records, forest, gateways.has, routes.report)
	}
	s := shapeOf(forest, func(v int) topology.Link {
		return linkOf(int32(v), forest[v], distances[v], ductAt(ducts.ofSwitches, v))
	})
	for v, parent := range forest {
		if parent == graph.Root {
			s.gateways = append(s.gateways, int32(v))
		}
	}
	return s
}

// readParents leaves a switch unreached if its parent is wrong, or not known yet.
// It fills in the distances that switches lack.
func readParents(records *record.Records, distances []decimal.Decimal, gateways mentions, routes router) graph.Forest {
	report := routes.report
	fallback := records.Defaults.Get(field.Parent)
	fallbackName, _ := fallback.Single(record.TheDefaults, report)

	forest := graph.NewForest(len(records.Switches))
	for v := range int32(len(forest)) {
		s := &records.Switches[v]
		parent := s.Fields.Get(field.Parent)
		of := record.SwitchNamed(s.Name)
		takesDefault := parent == nil && fallback != nil && s.Name != fallbackName
		if takesDefault && !gateways.has[v] {
			if !gateways.all { // it may be a gateway after all
				continue
			}
			parent = fallback
		}
		if parent == nil {
			forest[v] = graph.Root
			continue
		}
		name, ok := parent.Single(of, report)
		if !ok {
			continue
		}
		above, defined := records.Find(name)
		if defined {
			forest[v] = above
		} else {
			above = v // so that only its own lack of coordinates counts against it
		}
		if !defined && !records.Partial {
			spelling.ReportUndefined(parent.At, of.Has(parent), parent.Text, records.Names, report)
		}
		distance := s.Fields.Get(field.Distance)
		switch {
		case gateways.has[v]:
			report.Errorf(parent.At, "%s, but gateways names it as a root. Remove the parent, or take it off that list.", of.Has(parent))
		case distance == nil:
			distances[v] = routes.distance(v, above, s.At, of)
		default:
			routes.note(survey.Span{From: v, To: above, At: distance.At, Distance: distances[v]})
		}
	}
	for cycle := range forest.Cycles() {
		at := records.Switches[cycle[0]].At
		if len(cycle) == 2 {
			report.Errorf(at, "switch %s is its own parent. Name the switch above it, or remove the parent if it is the gateway.", quoted(records, cycle[0]))
		} else {
			report.Errorf(at, "switches form a loop: %s. A switch cannot be above itself, so change one of these parents.", route(records, cycle, " -> "))
		}
	}
	return forest
}

func checkRoots(records *record.Records, forest graph.Forest, isGateway map[int32]bool, report *document.Report) {
	var roots []int32
	for v, parent := range forest {
		if parent == graph.Root {
			roots = append(roots, int32(v))
		}
	}
	slices.SortStableFunc(roots, func(u, v int32) int { return records.Switches[u].At.Compare(records.Switches[v].At) })
	noneIsJoined := len(roots) == len(records.Switches) && len(roots) > 1
	if cause := records.Sieves.Losses(); noneIsJoined && len(isGateway) < len(roots) && cause.Text != "" {
		report.Errorf(records.Switches[roots[1]].At, "no link is left between the %s.%s", document.Plural(len(roots), "switch"), cause)
		return
	}
	if noneIsJoined && len(isGateway) == 0 && !records.Partial {
		report.Errorf(records.Switches[roots[1]].At, "the topology has %s but no links, and no switch has a parent. Add the links between them, or give each switch its parent. For separate sites, list each root in %s.",
			document.Plural(len(roots), "switch"), field.Gateways.Named())
		return
	}
	for i, v := range roots {
		switch at := records.Switches[v].At; {
		case isGateway[v]:
		case len(isGateway) > 0:
			report.Errorf(at, "switch %s has no parent, so no gateway reaches it. Give it a parent, or add it to gateways.", quoted(records, v))
		case i > 0:
			report.Errorf(at, "switch %s has no parent, but %s is already the gateway. Give it a parent or, for separate sites, list each root in %s.", quoted(records, v), quoted(records, roots[0]), field.Gateways.Named())
		}
	}
}
