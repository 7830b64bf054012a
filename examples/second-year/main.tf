locals {
  built = "${path.module}/built.json"
}

data "coreplan_placement" "site" {
  topology_file    = "${path.module}/network.yaml"
  built_plan       = fileexists(local.built) ? jsondecode(file(local.built)) : null
  include_schedule = true # fills the routes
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
  value = merge(
    { for key in ["cores", "models", "assignments", "cables", "distances", "routes"] : key => local.plan[key] },
    { for key in ["backup_assignments", "backup_cables", "backup_distances", "backup_routes"] : key => local.plan[key] },
    { trunks = [for trunk in local.plan.trunks : { for key, value in trunk : key => value if key != "cost" }] },
  )
}
