resource "coreplan_network" "site" {
  topology_files = ["${path.module}/site.yaml", "${path.module}/fibres.csv"]
}

locals {
  plan = coreplan_network.site
}

# This stands for a resource of your devices' provider.
resource "terraform_data" "port" {
  for_each = { for switch, core in local.plan.assignments : "${core} port ${local.plan.port_numbers[switch]}" => switch }
  input    = { peer = each.value }
}

output "summary" {
  value = local.plan.summary
}
