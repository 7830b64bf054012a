package load

import (
	"errors"
	"fmt"
	"testing"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/format"
)

const basicSettings = "min_cores: 2\nmax_cores: 3\nexisting_cores: [b]\nrequired_cores: [b]\nforbidden_cores: [c]\nignore_fields: [height]\n" +
	"field_names: {weight: users}\ndefaults: {distance: 1}\ngateways: [a, z]\n"

// In each of these, many values are right only because of some other value.
var richDocuments = []string{
	basicSettings + "switches: [{name: a, upgrade_cost: 1, users: 2, height: 2, children: {b: {upgradable: false}}}, {name: c, parent: b}, {name: z, upgradable: false}]",
	"gateways: [a, z]\nrequired_cores: [a]\nlinks: null\ndefaults: {parent: a, upgradable: false}\nswitches: {a: {upgradable: true, upgrade_cost: 1}, z: , b: {parent: z, distance: 1}}",
	basicSettings + "loops: shortest_path\nswitches: {a: {upgrade_cost: 1}, z: {upgradable: false}}\nlinks: [{from: a, to: b}, {from: b, to: c}, {from: c, to: a, distance: 3}]",
	`
defaults: {max_distance: 2 km}
cable_types: {om4: {max_distance: 400 m, cost: 1.500 €}, os2: {cost: 2.25 €}}
switches: {a: {upgrade_cost: "1,234"}, b: {parent: a, distance: 90 m, upgrade_cost: 7.5}}`,
	`
passive_switches: [MH-*, splice]
defaults: {distance: 1, load: 3, max_load: 9}
switches: {a: {upgrade_cost: 1}, MH-1: {parent: a}, splice: {parent: MH-1}}`,
	`
defaults: {distance: 5 ft, upgrade_cost: 1}
switches: {a: {max_distance: 1 mi}, b: {parent: a}}`,
	`
defaults: {upgrade_cost: 1, max_distance: 1 km}
links: [{from: a, to: b, distance: 5, distance_unit: m}]`,
	`
switch_filter: {role.slug: [access], tags: ["!spare"], rack: null}
link_filter: {status: up}
unlisted_switches: passive
existing_cores: [a]
switches:
  - {name: a, role: {slug: access}, tags: [new]}
  - {name: b, role: {slug: access}, upgrade_cost: 1}
  - {name: b, role: {slug: pdu}}
  - {role: {slug: pdu}}
  - {name: pdu, role: {slug: pdu}, upgrade_cost: n/a}
  - {name: spare, role: {slug: access}, tags: [{name: spare}]}
links:
  - {from: a, to: mh, distance: 1, status: up}
  - {from: mh, to: b, distance: 1, status: up}
  - {from: a, to: b, distance: tbd, status: down}
  - {from: a, to: pdu, status: up}
  - {from: a, to: spare, status: up}`,
	`
defaults: {upgrade_cost: 1, distance: 1, weight: 0, load: 5}
core_models: {olt: {cost: 5, max_load: 90}}
switches: {a: {weight: 1, load: "1,5"}, b: {parent: a, weight: 2, load: "1,250", max_load: 40}, mh: {parent: a, load: 0}}`,
	`
switches: {a: {upgrade_cost: 1, load: high}, b: {parent: a, distance: 1, max_load: null}}
core_models: {small: {cost: 5}}`,
	`
switch_filter: {role: "!pdu"}
switches: {a: {upgrade_cost: 1}, pdu: {role: pdu, parent: a, children: {fan: {role: pdu}}}}`,
	`
route_factor: 1.3
loops: keep
field_names: {name: Building|Manhole, latitude: pos.0, longitude: pos.1, from: start}
core_models: [{name: small, cost: 5, ports: 4}]
switches:
  - {Building: annex, upgradable: false, latitude: null, parent: gw, distance: 0.4 km}
  - {Building: gw, pos: [52.38, -1.56]}
  - {Building: lab, pos: [52.381, -1.561], parent: gw, core_uplinks: 2}
  - {Building: mill, pos: [52.382, -1.562]}
links: [{start: lab, to: mill}]
built_plan:
  cores: [gw, mill]
  models: {gw: small, mill: small}
  assignments: {lab: gw}
  distances: {lab: 170 m}
  backup_assignments: {lab: mill}
  backup_distances: {lab: 0.17}`,
	`
switches: {a: {upgrade_cost: 1}, b: {parent: a, distance: 1}}
core_models: {small: {cost: 5}}
max_upgrade_cost: 9
cost_tolerance: 0.1
cost_per_distance: 2
distance_unit: m
unlisted_switches: error
built_plan: {cores: [a], models: {a: small}, assignments: {b: a}, cables: {b: om4}}`,
	`
loops: keep
gateways: [dc]
gateway_uplinks: 2
diverse_routes: true
replace_cores: true
trunk_types: {lr4: {max_distance: 10 km, cost: 1.500 €}, er4: {cost: 2.25 €}}
defaults: {upgrade_cost: 1, distance: 5 m}
links: [{from: dc, to: a}, {from: a, to: b}, {from: b, to: dc}]
built_plan:
  cores: [a, dc]
  assignments: {b: a}
  routes: {b: [b, a]}
  backup_assignments: {b: dc}
  backup_routes: {b: [b, dc]}
  trunks: [{core: a, gateway: dc, type: lr4, distance: 5, route: [a, dc]}]`,
	`
loops: keep
gateways: [dc]
gateway_uplinks: 1
avoid_full_links: true
existing_cores: [a]
forbidden_cores: [c]
defaults: {upgrade_cost: 1, distance: 5}
switches: {b: {renamed_from: shed}}
links: [{from: dc, to: a, free_ways: 0}, {from: a, to: b}, {from: b, to: c}]
built_plan: {cores: [c], trunks: []}
existing_cables: [{from: a, to: shed, type: om4, port: 2, route: [a, shed]}, {from: dc, to: a, distance: 5, route: a > dc}]`,
	`
gateway_uplinks: 1
diverse_routes: true
links: null
switches: {a: {upgrade_cost: 1}, b: {parent: a, distance: 1, upgradable: false}}`,
}

// valuesIn lists a value and all within it, each before its parts.
func valuesIn(node *document.Node) []*document.Node {
	values := []*document.Node{node}
	for i := range node.Items {
		values = append(values, valuesIn(&node.Items[i])...)
	}
	return values
}

// asDocument reads a topology as a file is read.
func asDocument(top *document.Node) (*topology.Network, error) {
	network, _, err := Network([]format.Source{{Origin: top.At.Origin(), Tree: top}}, nil)
	return network, err
}

// asArguments reads each key of a topology as an argument of a data source.
func asArguments(top *document.Node) (*topology.Network, error) {
	source := format.Source{Origin: top.At.Origin(), Switches: top.Get("switches")}
	if links := top.Get("links"); links.IsSet() {
		source.Links = links
	}
	network, _, err := Network([]format.Source{source}, top.Without("switches", "links"))
	return network, err
}

func hide(node *document.Node) (restore func()) {
	saved := *node
	*node = document.Node{Kind: document.Unknown, Key: saved.Key, At: saved.At}
	return func() { *node = saved }
}

// Making any one or two values of a valid topology unknown must not give an error, nor another network.
func TestUnknownValuesAtAnyDepth(t *testing.T) {
	t.Parallel()
	for i, text := range richDocuments {
		top, err := document.ParseYAML(text, document.NewOrigin(fmt.Sprint("document ", i), ""))
		if err != nil {
			t.Fatal(err)
		}
		checkUnknowns(t, top, valuesIn(top), asDocument)
		checkUnknowns(t, top, valuesIn(top)[1:], asArguments)
	}
}

func checkUnknowns(t *testing.T, top *document.Node, values []*document.Node, read func(*document.Node) (*topology.Network, error)) {
	t.Helper()
	known, err := read(top)
	if err != nil {
		t.Fatal(err)
	}
	for i, first := range values {
		for _, second := range values[i:] {
			restoreFirst := hide(first)
			restoreSecond := hide(second)
			network, err := read(top)
			restoreSecond()
			restoreFirst()
			if !errors.Is(err, ErrUnknown) && (err != nil || sketch(network) != sketch(known)) {
				t.Errorf("with the values at %s and %s unknown: %v", first.At, second.At, err)
				break
			}
		}
	}
}
