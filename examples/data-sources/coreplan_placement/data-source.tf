data "coreplan_placement" "ring" {
  max_cores = 2
  defaults  = { upgrade_cost = 300 }

  # A ring with a spur. One link of the ring is cut, as spanning tree would cut it.
  gateways = ["gw"]
  loops    = "shortest_path"
  links = [
    { from = "gw", to = "east", distance = 120 },
    { from = "gw", to = "west", distance = 80 },
    { from = "east", to = "west", distance = 150 },
    { from = "east", to = "depot", distance = 700 },
  ]

  diagram_format = "mermaid"
}

resource "terraform_data" "uplink" {
  for_each = data.coreplan_placement.ring.assignments
  input    = { switch = each.key, core = each.value }
}

output "cores" {
  value = data.coreplan_placement.ring.cores # ["depot", "gw"]
}

output "dropped_links" {
  value = data.coreplan_placement.ring.dropped_links # [{ from = "east", to = "west" }]
}
