# NetBox's export of its cables, and a sheet of prices, which NetBox does not hold.
data "coreplan_placement" "works" {
  topology_files    = ["${path.module}/cables.csv", "${path.module}/prices.csv"]
  loops             = "keep"
  distance_unit     = "m"
  cost_per_distance = 2
}

output "distances" {
  value = data.coreplan_placement.works.distances
}
