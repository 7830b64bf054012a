locals {
  built = "${path.module}/built.json"
}

data "coreplan_placement" "site" {
  topology_file = "${path.module}/network.yaml"
  built_plan    = fileexists(local.built) ? jsondecode(file(local.built)) : null
}

locals {
  plan = data.coreplan_placement.site
}

# These two stand for your own resources.
resource "terraform_data" "core" {
  for_each = toset(local.plan.cores)
  input    = local.plan.models[each.key]
}

resource "terraform_data" "cable" {
  for_each = { for switch, core in local.plan.assignments : "${switch} to ${core}" => local.plan.distances[switch] }
  input    = each.value
}

# Only what has been built. The costs and the changes are different once it has.
output "built" {
  value = {
    for key in [
      "cores", "models", "trunks",
      "assignments", "cables", "distances", "routes",
      "backup_assignments", "backup_cables", "backup_distances", "backup_routes",
    ] : key => local.plan[key]
  }
}
