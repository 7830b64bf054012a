resource "coreplan_network" "site" {
  topology_file    = "${path.module}/../one-cut/hospital.yaml"
  defaults         = { ports = 8 }
  headroom         = 0.25
  include_as_built = true

  strict          = true
  ignore_warnings = ["departed-switch"] # switches may be removed

  lifecycle {
    prevent_destroy = true

    # The names go into device commands and file names, so allow only plain ones.
    postcondition {
      condition     = alltrue([for name in concat(self.cores, keys(self.assignments), self.trunks[*].gateway) : can(regex("^\\w[\\w.-]*$", name))])
      error_message = "Switch names may hold only letters, digits, dots, dashes and underscores."
    }
  }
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

# These three stand for the resources of your devices' provider.
resource "terraform_data" "core" {
  for_each = toset(local.plan.cores)
  input    = { hostname = each.key }
}

resource "terraform_data" "port" {
  for_each = { for cable in local.cables : "${cable.core} port ${cable.port}" => cable }
  input    = { core = each.value.core, interface = "Ethernet${each.value.port}", peer = each.value.switch }
}

resource "terraform_data" "trunk" {
  for_each = merge([for ends, trunks in local.trunks_by_ends : { for i, trunk in trunks : "${ends} ${i + 1}" => trunk }]...)
  input    = { core = each.value.core, peer = each.value.gateway }
}

locals {
  configs = {
    for core, device in terraform_data.core :
    core => templatefile("${path.module}/core.cfg.tftpl", {
      hostname = device.input.hostname
      ports    = [for port in terraform_data.port : port.input if port.input.core == core]
      trunks   = [for trunk in terraform_data.trunk : trunk.input if trunk.input.core == core]
    })
  }
}

# One line for each core, for a shell to read: its name, and its file in base64.
output "core_files" {
  value = join("", [for core, config in local.configs : "${core} ${base64encode(config)}\n"])
}

output "summary" {
  value = local.plan.summary
}

# The backup of what is built.
output "as_built" {
  value = local.plan.as_built
}
