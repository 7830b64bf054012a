# Phase 1: apply with the defaults, and build the two cores.
# Phase 2: record them in existing_cores, and raise max_cores to 4.

variable "max_cores" {
  type    = number
  default = 2
}

variable "existing_cores" {
  description = "The cores that have been built. They stay where they are, whatever else changes."
  type        = list(string)
  default     = []
}

data "coreplan_placement" "campus" {
  topology_file  = "${path.module}/../campus/campus.yaml"
  max_cores      = var.max_cores
  existing_cores = var.existing_cores
}

resource "terraform_data" "core" {
  for_each = data.coreplan_placement.campus.core_details
  input    = each.key
}

resource "terraform_data" "uplink" {
  for_each = data.coreplan_placement.campus.assignments
  input    = { switch = each.key, core = each.value }
}

output "cores" {
  value = data.coreplan_placement.campus.cores
}
