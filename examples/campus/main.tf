data "coreplan_placement" "campus" {
  topology_file = "${path.module}/campus.yaml"
}

# These stand in for whatever acts on the plan: an order, a device's configuration, a ticket.
resource "terraform_data" "core" {
  for_each = data.coreplan_placement.campus.core_details
  input    = { switch = each.key, members = length(each.value.members) }
}

resource "terraform_data" "uplink" {
  for_each = data.coreplan_placement.campus.assignments
  input    = "${each.key} to ${each.value}, ${data.coreplan_placement.campus.distances[each.key]} m"
}

output "cores" {
  value = data.coreplan_placement.campus.cores
}

output "cost" {
  value = {
    upgrades = data.coreplan_placement.campus.upgrade_cost
    cabling  = data.coreplan_placement.campus.cabling_cost
    total    = data.coreplan_placement.campus.total_cost
  }
}
