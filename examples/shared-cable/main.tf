# A campus that orders its shared cables in the sizes that are sold. The resource remembers the fibres that are left.
variable "more_files" {
  type    = list(string)
  default = []
}

resource "coreplan_network" "campus" {
  topology_files = concat(["${path.module}/campus.yaml"], var.more_files)
  include_works  = true

  lifecycle {
    postcondition {
      condition     = length(self.overfull_links) == 0
      error_message = "Some ducts have no room: ${jsonencode(self.overfull_links)}."
    }
  }
}

output "total_cost" {
  value = coreplan_network.campus.total_cost
}

output "metres" {
  value = { for line in coreplan_network.campus.order : line.item => line.quantity if line.kind == "shared_cable" }
}

output "works" {
  value = coreplan_network.campus.works
}
