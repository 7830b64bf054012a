package topology

import (
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
)

// unattached is the Parent of a switch whose place in the tree is not known.
const unattached = -2

// growFromParents shapes the tree from each switch's parent.
func (l *loader) growFromParents(r *records) {
	gateways := l.listed(fieldGateways)
	isGateway := make(map[int]bool, len(gateways))
	for _, gateway := range gateways {
		isGateway[gateway.index] = true
	}
	fallback, _ := l.text(l.defaults[fieldParent], subject{kind: "defaults"}, fieldParent)

	var roots []int
	for v := range l.Switches {
		s, record := &l.Switches[v], &r.switches[v]
		parent := record.fields[fieldParent]
		if parent == nil && !isGateway[v] && s.Name != fallback {
			if parent = l.defaults[fieldParent]; parent != nil && l.unreadable[fieldGateways] {
				parent = doubtful
			}
		}
		if parent == nil {
			s.Parent, s.Distance = NoParent, decimal.Decimal{}
			roots = append(roots, v)
			continue
		}
		s.Parent = l.resolveParent(r, s.Name, parent)
		if parent.Kind != document.Scalar {
			continue
		}
		if isGateway[v] {
			l.report.Errorf(parent.At, "%s, but gateways names it as a root. Remove the parent, or take it off that list.", switchNamed(s.Name).has(fieldParent, parent))
		} else if l.valueOf(record, fieldDistance) == nil {
			l.reportMissing(s.At, switchNamed(s.Name), fieldDistance)
		}
	}
	l.checkRoots(roots, isGateway)
	l.checkParentLoops()
}

func (l *loader) resolveParent(r *records, name string, parent *document.Node) int {
	parentName, ok := l.text(parent, switchNamed(name), fieldParent)
	if index, defined := r.index[parentName]; defined {
		return index
	}
	if ok {
		l.reportUndefined(parent, switchNamed(name).has(fieldParent, parent), l.names)
	}
	return unattached
}

func (l *loader) checkRoots(roots []int, isGateway map[int]bool) {
	if l.unreadable[fieldGateways] || len(roots) == 0 {
		return
	}
	slices.SortStableFunc(roots, func(u, v int) int { return l.Switches[u].At.Compare(l.Switches[v].At) })
	for i, v := range roots {
		switch at := l.Switches[v].At; {
		case isGateway[v]:
		case len(isGateway) > 0:
			l.report.Errorf(at, "switch %s has no parent, so no gateway reaches it. Give it a parent, or add it to gateways.", l.quoted(v))
		case i > 0:
			l.report.Errorf(at, "switch %s has no parent, but %s is already the gateway. Give it a parent or, for separate sites, list each root in gateways.", l.quoted(v), l.quoted(roots[0]))
		}
	}
}

func (l *loader) checkParentLoops() {
	walkOf := make([]int32, len(l.Switches)) // the walk that first came by, from 1
	for start := range l.Switches {
		v, walk := start, int32(start+1)
		for ; v >= 0 && walkOf[v] == 0; v = l.Switches[v].Parent {
			walkOf[v] = walk
		}
		if v < 0 || walkOf[v] != walk {
			continue
		}
		loop := []int{v}
		for u := l.Switches[v].Parent; u != v; u = l.Switches[u].Parent {
			loop = append(loop, u)
		}
		l.report.Errorf(l.Switches[v].At, "switches form a loop: %s. A switch cannot be above itself, so change one of these parents.", l.route(append(loop, v), " -> "))
	}
}
