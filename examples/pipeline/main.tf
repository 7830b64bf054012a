data "coreplan_placement" "campus" {
  topology_file  = "${path.module}/../campus/campus.yaml"
  diagram_format = "svg"
}

locals {
  plan = data.coreplan_placement.campus

  configs = {
    for core, details in local.plan.core_details :
    core => templatefile("${path.module}/core.cfg.tftpl", {
      core      = core
      members   = details.members
      distances = local.plan.distances
    })
  }
}

# One line for each core, for a shell to read: its name, and its file in base64.
output "core_files" {
  value = join("", [for core, config in local.configs : "${core} ${base64encode(config)}\n"])

  # The names go into device commands and file names, so allow only plain ones.
  precondition {
    condition     = alltrue([for name in concat(local.plan.cores, keys(local.plan.assignments)) : can(regex("^\\w[\\w.-]*$", name))])
    error_message = "Switch names may hold only letters, digits, dots, dashes and underscores."
  }
}

output "diagram" {
  value = local.plan.diagram
}
