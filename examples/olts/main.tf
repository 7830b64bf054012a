# Places OLTs in a ring of cabinets. An OLT fills by subscribers, not by cables.
variable "max_olts" {
  type    = number
  default = null
}

data "coreplan_placement" "town" {
  topology_file = "${path.module}/town.yaml"
  max_cores     = var.max_olts
}

output "olts" {
  value = data.coreplan_placement.town.models
}

output "subscribers" {
  value = data.coreplan_placement.town.loads
}

output "assignments" {
  value = data.coreplan_placement.town.assignments
}
