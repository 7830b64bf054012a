package built_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/topology"
)

// describe gives the route of each cable with the lengths of its links, or only its ends if it has none, and then those that are lost.
func describe(n *topology.Network, kept []topology.BuiltCable, lost []topology.NamedCable) string {
	var lines []string
	for _, cable := range kept {
		line := n.Switches[cable.Switch].Name
		for i, link := range cable.Route.Links {
			line += fmt.Sprintf(" %s %s", n.Links[link].Distance, n.Switches[cable.Route.Switches[i+1]].Name)
		}
		if cable.Route.Switches == nil {
			line += " to " + n.Switches[cable.Core].Name
		}
		lines = append(lines, line)
	}
	for _, cable := range lost {
		lines = append(lines, "lost "+cable.Switch+" "+cable.Core)
	}
	return strings.Join(lines, "; ")
}

func TestACableIsKeptOnlyIfItStillFits(t *testing.T) {
	t.Parallel()
	const (
		laid   = "distances: {b: 100}"
		direct = "routes: {b: [b, a]}, "
		round  = "routes: {b: [b, m, a]}, "
		types  = "cable_types: {om4: {max_distance: 100}, os2: {cost: 5}}"
		lost   = "lost b a"
		gone   = `the link from "b" to "a", on its route, is gone.`
	)
	for _, c := range []struct{ name, links, rules, saved, want, warning string }{
		{"a tenth longer", "a b 110", "", laid, "b to a", ""},
		{"just over a tenth", "a b 110.000001", "", laid, lost, "over a tenth longer than the 100"},
		{"no distance", "a b 999", "", "", "b to a", ""},
		{"at its type's limit", "a b 100", types, "cables: {b: om4}", "b to a", ""},
		{"past its type", "a b 101", types, "cables: {b: om4}", lost, `its type "om4" has max_distance 100.`},
		{"past another type", "a b 101", types, "cables: {b: om1}", "b to a", `the type "om1", which cable_types lacks, so their reach is not checked.`},
		{"at its switch's limit", "a b 100", "switches: {b: {max_distance: 100}}", "", "b to a", ""},
		{"past its switch's limit", "a b 101", "switches: {b: {max_distance: 100}}", "", lost, "its switch has max_distance 100."},
		{"in another part", "a c 1, b d 1", "gateways: [a, d]", "", lost, "no links join its ends any more."},
		{"its switch has left", "a c 1", "", "", lost, `have left the network: "b"`},
		{"listed twice", "a b 1", "", "backup_assignments: {b: a}", "b to a", ""},
		{"a diverse one gets a route", "a b 9, b m 3, m a 4", "gateways: [a]\ndiverse_routes: true\nswitches: {b: {core_uplinks: 2}}", "routes: {}", "b 3 m 4 a", ""},
		{"beside a shorter way", "a b 9, b m 40, m a 60", "", round + laid, "b 40 m 60 a", ""},
		{"its route has stretched", "a b 9, b m 40, m a 71", "", round + laid, lost, "its way is now 111"},
		{"the shortest of parallel links", "a b 100, a b 90 5", "", direct + "paid_links: []", "b 90 a", ""},
		{"split by a point", "b m 40, m a 70", "", direct + laid, "b 40 m 70 a", ""},
		{"split, and too long", "b m 40, m a 71", "", direct + laid, lost, gone},
		{"split, with no distance", "b m 40, m a 60", "", direct, lost, gone},
		{"split by a new switch", "b c 40, c a 60", "", direct + laid, "b 40 c 60 a", ""},
		{"a detour by an old switch", "b c 40, c a 60", "", direct + laid + ", backup_assignments: {c: a}", "c to a; " + lost, gone},
		{"the parallel link that fits", "a b 100, a b 90 5", "", direct + laid + ", paid_links: []", "b 100 a", ""},
		{"but none that is too long", "a b 111, a b 50 5", "", direct + laid + ", paid_links: []", "b 50 a", ""},
		{"two longer parallel links", "b m 10 5, b m 40, b m 95, m a 20 5, m a 60", "", round + laid + ", paid_links: []", "b 40 m 60 a", ""},
		{"a parallel link, with no route", "a b 100, a b 90 5", "", laid + ", paid_links: []", "b 100 a", ""},
		{"a parallel link elsewhere", "a b 90, a c 1, a c 2", "", direct + laid, "b 90 a", ""},
		{"the longer of two is split", "a b 20, b m 40, m a 60", "", direct + laid, "b 40 m 60 a", ""},
		{"both of two are split", "b m2 10, m2 a 10, b m 40, m a 60", "", direct + laid, "b 40 m 60 a", ""},
		{"a way as long beside its link", "a b 100, b m 40, m a 60", "", direct + laid, "b 100 a", ""},
		{"split so that it doubles back", "b m2 1, m2 m 1, m2 a 1", "", round + laid, lost, `from "m" to "a", on its route, is gone.`},
		{"a point has left", "a b 100", "", round + laid, "b 100 a", ""},
		{"a point is renamed", "a b 500, b m2 40, m2 a 60", "", round + laid, "b 40 m2 60 a", ""},
	} {
		n := fit(t, c.name, "{cores: [a], assignments: {b: a}, "+c.saved+"}", ducts(c.links)+c.rules, c.warning)
		testenv.MustEqual(t, c.name, c.want, describe(n, n.Built.Cables, n.Built.Lost), nil)
	}
}

func TestOnlyAPassivePointMayLeaveARoute(t *testing.T) {
	t.Parallel()
	for _, listed := range []string{"cores: [a, x], assignments: {b: a}", "cores: [a], assignments: {b: a, x: a}", "cores: [a], assignments: {b: a}, backup_assignments: {x: a}"} {
		n, said, err := read("{"+listed+", routes: {b: [b, x, a]}}", ducts("a b 1"))
		testenv.MustEqual(t, listed+": it is warned of", true, strings.Contains(said, `"x", on its route, has left the network.`), err)
		testenv.MustEqual(t, listed+": the kept cables", 0, len(n.Built.Cables), nil)
	}
}

func TestATrunkIsKeptOnlyIfItStillFits(t *testing.T) {
	t.Parallel()
	const (
		both  = "gateways: [e, w]\ngateway_uplinks: 1\n"
		west  = "{core: a, gateway: w}"
		round = "{core: a, gateway: w, route: [a, e, w]}"
	)
	for _, c := range []struct{ name, rules, trunks, want, warning string }{
		{"by gateway, each with a route", both, west + ", {core: a, gateway: e}", "a 10 e; a 20 w", ""},
		{"then by route", both, west + ", " + round, "a 10 e 30 w; a 20 w", ""},
		{"a switch's limit does not hold", both + "switches: {a: {max_distance: 1}}", west, "a 20 w", ""},
		{"past its type", both + "trunk_types: {sr: {max_distance: 19}}", "{core: a, gateway: w, type: sr}", "lost a w", `its type "sr" has max_distance 19.`},
		{"stretched", both, "{core: a, gateway: w, distance: 18}", "lost a w", "over a tenth longer"},
		{"no gateway now", "gateways: [e]\ngateway_uplinks: 1", west, "lost a w", "that is no gateway now."},
		{"its gateway has left", both, "{core: a, gateway: n}", "lost a n", `have left the network: "n"`},
		{"its core is a gateway", "gateways: [a, w]\ngateway_uplinks: 1", west, "lost a w", ""},
		{"none is wanted", "gateways: [w]", west, "lost a w", ""},
	} {
		n := fit(t, c.name, "{cores: [a], trunks: ["+c.trunks+"]}", ducts("a e 10, a w 20, e w 30")+c.rules, c.warning)
		testenv.MustEqual(t, c.name, c.want, describe(n, n.Built.Trunks, n.Built.LostTrunks), nil)
	}
}

func TestPaidLinksBecomeFree(t *testing.T) {
	t.Parallel()
	const gone = `are passed over: "a" to "b".`
	for _, c := range []struct{ name, links, paid, want, warning string }{
		{"in either order", "a b 10 5, b c 10 5", "b a 10", "a b 10", ""},
		{"measured again", "a b 50 5", "a b 10", "a b 50", ""},
		{"the nearest of parallel links", "a b 10 9, a b 20 8, a b 30 7", "a b 24", "a b 20", ""},
		{"the shortest, with no distance", "a b 10 9, a b 20 8", "a b null", "a b 10", ""},
		{"split", "a m 4 5, m b 7 5", "a b 10", "a m 4, b m 7", ""},
		{"pieces before a link that is too long", "a b 12 5, a m 4 5, m b 6 5", "a b 10", "a m 4, b m 6", ""},
		{"or that fits less well", "a b 9 5, a m 4 5, m b 6 5", "a b 10", "a m 4, b m 6", ""},
		{"but not before one that fits as well", "a b 10 5, a m 4 5, m b 6 5", "a b 10", "a b 10", ""},
		{"a detour", "a m 4 5, m b 8 5", "a b 10", "", gone},
		{"split by a new switch", "a c 4 5, c b 6 5", "a b 10", "a c 4, b c 6", ""},
		{"two streets that crossed", "a c 10 5, b d 10 5, a b 99 5", "a x 5, b x 5, c x 5, d x 5", "a c 10, b d 10", ""},
		{"the same, listed by street", "a c 10 5, b d 10 5, a b 99 5", "a x 5, c x 5, b x 5, d x 5", "a c 10, b d 10", ""},
		{"joined, past a dead end", "a b 10 5", "a x 3, x y 3, y z 50, b y 4", "a b 10", ""},
		{"joined, and too long", "a b 12 5", "a x 5, b x 5", "", gone},
		{"a fork is renamed", "a m 5 9, b m 5 9, c m 5 9", "a x 5, b x 5, c x 5", "a m 5, b m 5, c m 5", ""},
		{"a slip", "a b 10 5", "a bb 10", "", `have left the network: "bb"`},
	} {
		var saved, free []string
		for link := range strings.SplitSeq(c.paid, ", ") {
			words := strings.Fields(link)
			saved = append(saved, fmt.Sprintf("{from: %s, to: %s, distance: %s}", words[0], words[1], words[2]))
		}
		n := fit(t, c.name, "{cores: [a], paid_links: ["+strings.Join(saved, ", ")+"]}", ducts(c.links), c.warning)
		for _, k := range slices.SortedFunc(slices.Values(n.Links), topology.CompareLinks) {
			testenv.MustEqual(t, c.name+": it is marked as paid", !k.IsPriced(), k.Duct.IsPaid, nil)
			if from, to := n.Ends(k); !k.IsPriced() {
				free = append(free, fmt.Sprintf("%s %s %s", from, to, k.Distance))
			}
		}
		testenv.MustEqual(t, c.name, c.want, strings.Join(free, ", "), nil)
	}
}

func TestARouteOverADroppedLinkIsToldToKeepLoops(t *testing.T) {
	t.Parallel()
	const plan = "{cores: [a], assignments: {b: a}, routes: {b: [b, a]}, distances: {b: 100}}"
	tree := strings.Replace(ducts("a b 100, a m 5, m c 5, c b 5"), "loops: keep", "loops: shortest_path\ngateways: [a]", 1)
	fit(t, "cut", strings.Replace(plan, "b: a}", "b: a, c: a}", 1), tree, `a link that shortest_path has cut. To keep it, set loops = "keep".`)
}

func TestAPaidLinkThatHasLeftIsRememberedAndFreeOnItsReturn(t *testing.T) {
	t.Parallel()
	const left = "{cores: [a], assignments: {x: a}, paid_links: [{from: x, to: a, distance: 7}]}"
	n := fit(t, "left", left, ducts("a b 1"), `have left the network: "x"`)
	testenv.MustEqual(t, "the departed links", "[{a x 7}]", fmt.Sprint(n.Built.Departed), nil)

	const later = "{cores: [a], paid_links: [], departed_links: [{from: a, to: x, distance: 7}]}"
	for _, c := range []struct{ name, links, rules, want string }{
		{"still gone", "a b 1 5", "", "false [{a x 7}]"},
		{"back", "a x 7 5", "", "true []"},
		{"back under another name", "a y 7 5", "switches: {y: {renamed_from: x}}", "true []"},
		{"another trench", "a x 3 5", "", "false [{a x 7}]"},
	} {
		n := fit(t, c.name, later, ducts(c.links)+c.rules, "")
		testenv.MustEqual(t, c.name, c.want, fmt.Sprint(n.Links[0].Duct.IsPaid, n.Built.Departed), nil)
	}
}
