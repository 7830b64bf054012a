# A made-up hospital: a workbook of buildings, manholes and ducts, and the rules.
data "coreplan_placement" "hospital" {
  topology_files = ["${path.module}/hospital.xlsx", "${path.module}/rules.yaml"]
  diagram_format = "html"
}

output "page" {
  value = data.coreplan_placement.hospital.diagram
}

output "unprotected" {
  value = data.coreplan_placement.hospital.unprotected
}
