# A made-up college: a sheet of buildings, a sheet of ducts, and the rules.
data "coreplan_placement" "college" {
  topology_files   = [for name in ["buildings.csv", "ducts.csv", "rules.yaml"] : "${path.module}/${name}"]
  diagram_format   = "map"
  include_schedule = true
}

output "bill" {
  value = data.coreplan_placement.college.bill_of_materials
}

output "schedule" {
  value = data.coreplan_placement.college.schedule
}

output "map" {
  value = data.coreplan_placement.college.diagram
}
