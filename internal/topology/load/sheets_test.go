package load

import (
	"strings"
	"testing"
)

func TestUnlistedSwitches(t *testing.T) {
	t.Parallel()
	sheets := func(links string) []string {
		return []string{"s.csv", "name,x-role,upgrade_cost\nhall,x,1\nyard,x,2", "l.csv", "from,to,distance\nhall,MH-1,1\nMH-1,yard,2\n" + links}
	}
	const manholes = "MH-1$0(forbidden)*0 hall<MH-1:1$1 yard<MH-1:2$2"
	oneFile := []string{"n.yaml", "switches: {hall: {upgrade_cost: 1}, yard: {upgrade_cost: 2}}\nlinks: [{from: hall, to: MH-1, distance: 1}, {from: MH-1, to: yard, distance: 2}]"}
	checkReadings(t, []reading{
		{"not set", priced, sheets(""), "MH-1$1 hall<MH-1:1$1 yard<MH-1:2$2", `If all such names are manholes, set unlisted_switches = "passive".`},
		{"an error", "unlisted_switches: error", sheets(""), `l.csv:2:6: a link names "MH-1", which no file lists, and unlisted_switches is error.`, ""},
		{"passive", "unlisted_switches: passive\ndefaults: {weight: 1, upgradable: yes}", sheets(""), manholes, ""},
		{"a slip", "unlisted_switches: passive", sheets("MH-1,yadr,3"), "MH-1$0(forbidden)*0 hall<MH-1:1$1 yadr<MH-1:3$0(forbidden)*0 yard<MH-1:2$2", `l.csv:4:6: a link names "yadr", which no file lists. Did you mean "yard"?`},
		{"manholes pass a filter", "unlisted_switches: passive\nswitch_filter: {x-role: x}", sheets(""), manholes, ""},
		{"a wrong word", "unlisted_switches: manhole", sheets(""), `args:1:20: unlisted_switches is "manhole". Use one of: warn, error, passive.`, ""},
		{"nothing is listed", priced + "unlisted_switches: error", []string{"l.csv", ducts}, "a$1 b<a:5$1", ""},
		{"one file", "unlisted_switches: passive", oneFile, manholes, ""},
		{"one file, with the warning asked for", priced + "unlisted_switches: warn", oneFile, "MH-1$1 hall<MH-1:1$1 yard<MH-1:2$2", `a link names "MH-1"`},
		{"a near miss of the setting", priced, []string{"n.yaml", "unlisted_switch: passive\nswitches: [a]"}, "a$1", `Did you mean "unlisted_switches"`},
	})
}

func TestAlternativesInFieldNames(t *testing.T) {
	t.Parallel()
	const names = priced + "field_names: {name: Building | Manhole, distance: Length|Metres, from: A|Start, to: B|End}"
	links := []string{"l.csv", "Start,End,Length (m)\na,b,5"}
	checkReadings(t, []reading{
		{"each sheet its own", names, append([]string{"b.csv", "Building\na", "m", "Manhole;weight\nb;0"}, links...), "a$1 b<a:5$1*0", ""},
		{"the first, for all rows", names, []string{"l.csv", "A,B,Metres,Length\na,b,7,"}, `l.csv:2:1: the link from "a" to "b" has no distance.`, `ignored: "Metres"`},
		{"a cell is no heading", names, append([]string{"m.csv", "Manhole,x-kind\na,Building\nb,Building"}, links...), "a$1 b<a:5$1", ""},
		{"documents", names, []string{"b.yaml", "- {Building: a, children: [{Building: c, Metres: 2}]}", "m.json", `{"switches": [{"Manhole": "b", "parent": "a", "Length": 3}]}`}, "a$1 b<a:3$1 c<a:2$1", `calls from "A|Start", but the topology has no such field`},
		{"a key with a bar in it", priced + "field_names: {name: a|b}", []string{"s.yaml", "- {a|b: whole, a: part}"}, "whole$1", `ignored: "a"`},
		{"paths and lists", "field_names: {switches: nodes|sites, upgrade_cost: cost.list|price}", []string{"s.yaml", "sites: {a: {cost: {list: 4}}}"}, "a$4", ""},
		{"node-link", priced + "field_names: {name: label|title, distance: km|m}", []string{"g.json", `{"nodes": [{"id": 1, "title": "a"}, {"id": 2, "title": "b"}], "edges": [{"source": 1, "target": 2, "m": 5}]}`}, "a$1 b<a:5$1", ""},
		{"a lab", priced + "field_names: {distance: km|m}", []string{"l.clab.yml", labOf("", "vars: {m: 9}")}, "a$1 b<a:9$1", ""},
		{
			"NetBox, with two sheets of prices", "field_names: {upgrade_cost: Price|Quote}",
			[]string{"c.csv", importCSV + "a,dcim.interface,b,dcim.interface,,,5,m", "p.csv", "name,Price\na,1", "q.csv", "name,Quote\nb,2"},
			"a$1 b<a:5$2", "",
		},
	})
}

func TestFiltersSayWhatTheyDrop(t *testing.T) {
	t.Parallel()
	links := []string{"l.csv", "from,to,distance,Status\na,b,5,In service\na,b,1,Old\na,b,2,In-service\na,b,1,Old\na,b,3,"}
	checkReadings(t, []reading{
		{"each value, the rarest first", priced + "link_filter: {status: in service}", links, "a$1 b<a:5$1", `[l.csv:6:1: link_filter leaves out 1 link with no status, 1 link with status "In-service", 2 links with status "Old". To keep`},
		{"but not those that it names", priced + "link_filter: {status: [in service, '!old', '!in-service']}", links, "a$1 b<a:5$1", "leaves out 1 link with no status. To keep"},
		{"only values that it names", priced + "link_filter: {status: '!old'}", links, "a$1 b<a:2$1", ""},
		{"over several files", priced + "link_filter: {status: in service}", append([]string{"k.csv", "from,to,status\na,b,Old"}, links...), "a$1 b<a:5$1", `3 links with status "Old".`},
		{
			"a switch that two files list", priced + "switch_filter: {role: x, site: y}",
			[]string{"s.csv", "name,role,site\na,x,y\nb,old,", "t.csv", "name,role,site\nb,x,z"},
			"a$1", `leaves out 1 switch with site "z".`,
		},
		{"null is not set", priced + "switch_filter: {role: null}\nlink_filter: {status: ''}", []string{"l.csv", ducts}, "a$1 b<a:5$1", ""},
	})
}

func TestColumnsThatAreEmptyOrAlike(t *testing.T) {
	t.Parallel()
	const spans = priced + "field_names: {from: spans/0/start, to: spans/0/end, distance: spans/0/length}"
	checkReadings(t, []reading{
		{"a filter on an empty column", priced + "link_filter: {status: '!old'}", []string{"l.csv", "from,to,distance,Status\na,b,5,"}, "a$1 b<a:5$1", ""},
		{"a filter on a path through null", priced + "switch_filter: {tenant.name: '!x'}", []string{"s.yaml", "switches: {a: {tenant: null}}"}, "a$1", ""},
		{"a path that no record has", priced + "switch_filter: {tenant.name: '!x'}", []string{"s.yaml", "switches: {a: }"}, `args:2:17: switch_filter tests "tenant.name", but no record has that field.`, ""},
		{"a mapped column that is empty", priced + "field_names: {weight: Users}", []string{"s.csv", "name,Users\na,"}, "a$1", ""},
		{"an empty column in NetBox's cables", priced + "link_filter: {status: '!planned'}", []string{"c.csv", importCSV + "a,dcim.interface,b,dcim.interface,,,5,m"}, "a$1 b<a:5$1", ""},
		{"a neighbour", spans, []string{"l.csv", "spans/0/id,spans/0/start,spans/0/end,spans/0/length\n1,a,b,5"}, "a$1 b<a:5$1", `ignored: "spans/0/id".`},
		{"a neighbour of an empty cell", priced + "field_names: {upgrade_cost: Cost 2026}", []string{"s.csv", "name,Cost 2025,Cost 2026\na,7,"}, "a$1", `ignored: "Cost 2025".`},
		{"a neighbour in a document", "field_names: {upgrade_cost: cost_2026}", []string{"s.yaml", "switches: {a: {cost_2025: 7, cost_2026: 8}}"}, "a$8", `ignored: "cost_2025".`},
		{"still a slip without the mapped column", priced + "field_names: {upgrade_cost: Cost 2026}", []string{"s.csv", "name,Cost 2025\na,7"}, `s.csv:1:6: "Cost 2025" is not a known field. field_names has "Cost 2026"`, "no such field"},
		{"a table with no rows", priced, []string{"l.csv", ducts, "k.csv", "from,to,distance\n"}, "a$1 b<a:5$1", "k.csv: this file adds nothing"},
	})
}

func TestNodeLinkDropsNothingSilently(t *testing.T) {
	t.Parallel()
	graph := func(attributes, first, second string) []string {
		return []string{"g.json", `{"multigraph": true, "graph": {` + attributes + `}, "nodes": [{"id": "a"}, {"id": "b"}, {"id": "c"}], "edges": [` +
			`{"source": "a", "target": "b", "key": 0, ` + first + `}, {"source": "a", "target": "c", "key": 0, ` + second + `}]}`}
	}
	checkReadings(t, []reading{
		{"weight", cheap, graph("", `"weight": 5`, `"weight": 7`), "a$1 b<a:1$1 c<a:1$1", `ignored: "weight". If the "weight" of an edge is its length, map distance to it.`},
		{"weight, mapped", priced + "field_names: {distance: weight}", graph(`"name": "x"`, `"weight": 5`, `"weight": 7`), "a$1 b<a:5$1 c<a:7$1", ""},
		{"a setting under graph", cheap, graph(`"max_cores": 1`, `"dist": 5`, `"dist": 7`), "a$1 b<a:5$1 c<a:7$1", `"max_cores" belongs at the top`},
		{"graph, ignored", cheap + "\nignore_fields: graph", graph(`"stats": {}`, `"dist": 5`, `"dist": 7`), "a$1 b<a:5$1 c<a:7$1", ""},
		{"each edge its own key", cheap + "\ndistance_unit: m", graph("", `"dist": 5`, `"length": 7, "length_unit": "km"`), "a$1 b<a:5$1 c<a:7000$1", ""},
		{"a null gives way", cheap, graph("", `"distance": null, "length": 5`, `"distance": 7, "length": 7`), "a$1 b<a:5$1 c<a:7$1", ""},
		{"two keys that differ", cheap, graph("", `"dist": 5, "length": 6`, `"dist": 7`), "a$1 b<a:5$1 c<a:7$1", `this link has both "dist" and "length", and the first counts`},
	})
}

func TestHeadingsAndTotals(t *testing.T) {
	t.Parallel()
	links := func(rows string) []string { return []string{"l.csv", "x-id,from,to,distance\n1,a,b,5\n" + rows} }
	checkReadings(t, []reading{
		{"neither end", priced, links("SPURS,,,\nTotal,,,5"), "a$1 b<a:5$1", "l.csv:3:1: left out: 2 rows with neither end"},
		{"one end", priced, links(",Total,,5"), "l.csv:3:1: this link has nothing under to. Name the switch at that end, or say with field_names where it is. If the row is a heading or a total", ""},
		{"its remedy", priced + "link_filter: {from: '!Total'}", links(",Total,,5"), "a$1 b<a:5$1", ""},
		{"no name", priced, []string{"s.csv", "name,x-note\na,\n,Total"}, "s.csv:3:1: this switch has no name. Give it one, or say with field_names where its name is. If the row is a heading", ""},
		{"a total among the switches", priced, []string{"s.csv", "name\na\nb\nsum", "l.csv", ducts}, `s.csv:4:1: no link leads from "a" to "sum". Check the names in the links, add a link or, for separate sites, list each root in gateways. If it is a heading or a total, leave it out with switch_filter.`, ""},
		{"a document has no headings", priced, []string{"n.yaml", "links: [{distance: 5, from: a}]"}, "n.yaml:1:9: this link has nothing under to.", ""},
	})
}

func TestAFieldUnderItsOwnNameBesideItsMapping(t *testing.T) {
	t.Parallel()
	files := []string{"s.csv", "name,Users\na,2", "more.yaml", "switches: {a: {weight: 2}}"}
	checkReadings(t, []reading{
		{"is ignored", priced + "field_names: {weight: Users}", files, "a$1*2", `field_names calls weight "Users" in every file; to allow both, make that "Users|weight".`},
		{"with a unit", priced + "field_names: {load: Band}", []string{"s.csv", "name,Band (Mbit/s)\na,2"}, "a$1", `To read "Band (Mbit/s)" as load, give field_names that whole name.`},
		{"its remedy", priced + "field_names: {weight: Users|weight}", files, "a$1*2", ""},
	})
}

func TestAColumnOfMarksGivesTwoUplinks(t *testing.T) {
	t.Parallel()
	const sheet = "name,parent,distance,Critical?\na,,,Ja\nb,a,1, JA\nc,a,1,Nee\nd,a,1,\ne,a,1,J"
	for _, c := range []struct{ name, rows, dual, warning string }{
		{"Critical?=ja|j|!Nee", sheet, "abe", ""},
		{"critical? = Ja | !nee", sheet, "ab", `[s.csv:6:7: "critical?" has "j", which is read as one uplink.`},
		{"C=Y", "name,parent,distance,C\na,,,y\nb,a,1,No", "a", ""},
		{"C=Y", "name,parent,distance,C\na,,,y\nb,a,1,Yes", "a", `add "|yes" if it means two`},
		{"C=Yes|Y", "name,parent,distance,C,x-y,Y\na,,,y,,1\nb,a,1,n,,2", "a", `ignored: "Y"`},
		{"Uplinks|C=Y", "name,parent,distance,C\na,,,y\nb,a,1,n", "a", ""},
		{"C=Y|core_uplinks", "name,parent,distance,core_uplinks\na,,,1\nb,a,1,2", "b", ""},
		{"Kritiek=Ja", sheet, "", "but the topology has no such field"},
		{"a=b", "name,parent,distance,a=b,a\nx,,,1,b\ny,x,1,2,c", "y", ""},
	} {
		n, warnings, err := loadFiles(t, priced+"field_names: {core_uplinks: '"+c.name+"'}", "s.csv", c.rows)
		if err != nil {
			t.Fatal(err)
		}
		dual := ""
		for _, s := range n.Switches {
			if s.Dual {
				dual += s.Name
			}
		}
		if dual != c.dual || !strings.Contains(warnings, c.warning) || c.warning == "" && warnings != "[]" {
			t.Errorf("%s: %q have two uplinks, with the warnings %s", c.name, dual, warnings)
		}
	}
}
