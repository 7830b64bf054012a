# A hospital with manholes and two data centres, whose clinical buildings must survive any one cut.
variable "diverse_routes" {
  type    = bool
  default = true
}

data "coreplan_placement" "hospital" {
  topology_file    = "${path.module}/hospital.yaml"
  diverse_routes   = var.diverse_routes
  include_failures = true

  lifecycle {
    postcondition {
      condition     = length(self.unprotected) == 0
      error_message = "One cut takes down ${join(", ", self.unprotected)}."
    }
  }
}

output "cores" {
  value = data.coreplan_placement.hospital.cores
}

output "trunks" {
  value = [for trunk in data.coreplan_placement.hospital.trunks : join(" > ", trunk.route)]
}

output "worst_failure" {
  value = csvdecode(data.coreplan_placement.hospital.failures)[0]
}
