package e2e

import (
	"fmt"
	"slices"
)

const threeSites = `
variable "rate" { default = 4 }

resource "coreplan_network" "site" {
  for_each          = toset(["north", "south", "west"])
  topology_file     = "${each.key}.yaml"
  cost_per_distance = var.rate
  strict            = true
  ignore_warnings   = ["departed-switch"]
}

resource "terraform_data" "port" {
  for_each = merge([for name, site in coreplan_network.site : merge(
    { for switch, core in site.assignments : "${name} ${core} ${site.port_numbers[switch]}" => switch },
    { for switch, core in site.backup_assignments : "${name} ${core} ${site.backup_port_numbers[switch]}" => switch },
  )]...)
  input = each.value
}`

// Each site has its cores at offices and works. With cheap cables, a first plan would have only one.
const (
	campus = `core_models: {standard: {cost: 2000, ports: 8}}
defaults: {upgradable: false}
switches:
  gw: {}
  offices: {parent: gw, distance: 120, upgradable: true}
  works: {parent: gw, distance: 700, upgradable: true}
  stores: {parent: works, distance: 60}
`
	canteen = "  canteen: {parent: offices, distance: 90}\n"
	archive = "  archive: {parent: offices, distance: 20}\n"
	bakery  = "  bakery: {parent: offices, distance: 30, core_uplinks: 2}\n"
)

// Nothing but the state carries anything from one apply to the next.
func threeSitesChangeOnlyThePortsTheyMust(w workspace) {
	edit := func(north, south, west string) {
		w.write("north.yaml", campus+north)
		w.write("south.yaml", campus+south)
		w.write("west.yaml", campus+west)
	}
	port := func(action, key string) string { return fmt.Sprintf("%s terraform_data.port[%s]", action, key) }
	network := func(action, name string) string { return fmt.Sprintf("%s coreplan_network.site[%s]", action, name) }
	apply := func(actions ...string) plan {
		w.t.Helper()
		return w.apply(slices.Sorted(slices.Values(actions))...)
	}

	w.configure(threeSites)
	edit(canteen, canteen, canteen)
	var first []string
	for _, name := range []string{"north", "south", "west"} {
		first = append(first, network("create", name), port("create", name+" offices 1"), port("create", name+" offices 2"), port("create", name+" works 1"))
	}
	apply(first...)

	// The same two additions are merged in one order in the north, and in the other in the south.
	edit(canteen+archive, canteen+bakery, canteen)
	apply(network("update", "north"), network("update", "south"),
		port("create", "north offices 3"), port("create", "south offices 3"), port("create", "south works 2"))
	edit(canteen+archive+bakery, canteen+archive+bakery, canteen)
	apply(network("update", "north"), network("update", "south"),
		port("create", "north offices 4"), port("create", "north works 2"), port("create", "south offices 4"))

	w.write("prices.auto.tfvars", "rate = 0.1")
	w.costs(apply(network("update", "north"), network("update", "south"), network("update", "west")), "0")

	edit(canteen+archive+bakery+"  dock: {parent: works, distance: 5}\n", canteen+archive+bakery, canteen+"  ward: {parent: gw, distance: 9, core_uplink: 2}\n")
	w.fails("apply -auto-approve", `Did you mean "core_uplinks" for "core_uplink"?`)

	edit(archive+bakery, canteen+archive, canteen)
	apply(network("update", "north"), network("update", "south"),
		port("delete", "north offices 1"), port("delete", "south offices 3"), port("delete", "south works 2"))
	w.isSettled()
}
