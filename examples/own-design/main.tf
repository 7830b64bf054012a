locals {
  topology   = "${path.module}/../campus/campus.yaml"
  our_design = ["gateway", "halls", "clinic"]
}

# With max_cores at the number of required cores, the plan is exactly that design.
data "coreplan_placement" "ours" {
  topology_file  = local.topology
  required_cores = local.our_design
  max_cores      = length(local.our_design)
}

data "coreplan_placement" "best" {
  topology_file = local.topology
  max_cores     = length(local.our_design)
}

output "best_cores" {
  value = data.coreplan_placement.best.cores
}

output "extra_cost" {
  value = data.coreplan_placement.ours.total_cost - data.coreplan_placement.best.total_cost
}
