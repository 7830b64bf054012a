# Two models of core, two types of cable, a budget, and buildings that need two cores.
data "coreplan_placement" "hospital" {
  topology_file = "${path.module}/hospital.yaml"
  explain       = true
}

output "models" {
  value = data.coreplan_placement.hospital.models
}

output "cables" {
  value = data.coreplan_placement.hospital.cables
}

output "backups" {
  value = data.coreplan_placement.hospital.backup_assignments
}

output "alternatives" {
  value = data.coreplan_placement.hospital.alternatives
}
