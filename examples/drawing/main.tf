variable "snap_distance" {
  type    = string
  default = "5 m"
}

# A made-up school, as it was drawn in Google Earth: a pin for each building, and a path for each duct.
data "coreplan_placement" "school" {
  topology_file     = "${path.module}/school.kml"
  snap_distance     = var.snap_distance
  cost_per_distance = 12
}

output "cores" {
  value = data.coreplan_placement.school.cores
}

output "distances" {
  value = data.coreplan_placement.school.distances
}
