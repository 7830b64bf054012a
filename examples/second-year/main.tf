variable "more_files" {
  type    = list(string)
  default = []
}

resource "coreplan_network" "site" {
  topology_files = concat(["${path.module}/network.yaml"], var.more_files)
}

locals {
  plan = coreplan_network.site

  cables = concat(
    [for switch, core in local.plan.assignments : { switch = switch, core = core, port = local.plan.port_numbers[switch] }],
    [for switch, core in local.plan.backup_assignments : { switch = switch, core = core, port = local.plan.backup_port_numbers[switch] }],
  )

  # A core's two trunks may end at the same gateway.
  trunks_by_ends = { for trunk in local.plan.trunks : "${trunk.core} to ${trunk.gateway}" => trunk... }
}

# These three stand for your own resources. They hold no costs, which change with each edit.
resource "terraform_data" "core" {
  for_each = toset(local.plan.cores)
  input    = lookup(local.plan.models, each.key, null)
}

resource "terraform_data" "port" {
  for_each = { for cable in local.cables : "${cable.core} port ${cable.port}" => cable }
  input    = each.value.switch
}

resource "terraform_data" "trunk" {
  for_each = merge([for ends, trunks in local.trunks_by_ends : { for i, trunk in trunks : "${ends} ${i + 1}" => trunk }]...)
  input    = each.value.type
}

output "summary" {
  value = local.plan.summary
}
