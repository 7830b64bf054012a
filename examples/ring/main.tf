# Eight cabinets in a ring. A cable takes the shorter way round, and may be at most 2 km long.
locals {
  # In the order of the ring, each with its subscribers and the km to the next.
  cabinets = [
    { name = "exchange", subscribers = 300, km = 0.9 },
    { name = "mill", subscribers = 80, km = 1.1 },
    { name = "school", subscribers = 210, km = 0.7 },
    { name = "church", subscribers = 120, km = 1.6 },
    { name = "station", subscribers = 260, km = 0.8 },
    { name = "harbour", subscribers = 90, km = 1.2 },
    { name = "market", subscribers = 150, km = 0.6 },
    { name = "bridge", subscribers = 60, km = 0.5 },
  ]
}

data "coreplan_placement" "town" {
  loops             = "keep"
  cost_per_distance = 20
  defaults          = { upgrade_cost = 9000, max_distance = 2 }

  switches = { for c in local.cabinets : c.name => { weight = c.subscribers } }
  links    = [for i, c in local.cabinets : { from = c.name, to = element(local.cabinets, i + 1).name, distance = c.km }]
}

output "assignments" {
  value = data.coreplan_placement.town.assignments
}

output "proven" {
  value = data.coreplan_placement.town.lower_bound == data.coreplan_placement.town.total_cost
}
