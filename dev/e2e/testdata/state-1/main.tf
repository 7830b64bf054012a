terraform {
  required_providers {
    coreplan = { source = "terraform.local/network/coreplan" }
  }
}

resource "coreplan_network" "site" {
  topology_file     = "network.yaml"
  cost_per_distance = 1.5
  required_cores    = ["hall"]
  defaults          = { max_distance = "2 km", weight = null }
  distance_unit     = "m"
  # more
}
