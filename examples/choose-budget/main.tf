variable "least_saving" {
  description = "A further core is worth the work only if it saves this much."
  type        = number
  default     = 10000
}

variable "money" {
  description = "The most that the whole upgrade may cost."
  type        = number
  default     = 60000
}

data "coreplan_cost_curve" "campus" {
  topology_file = "${path.module}/../campus/campus.yaml"
  max_cores     = 8
}

locals {
  # The curve need not be convex, so weigh every point, not only the next one.
  points = data.coreplan_cost_curve.campus.points
  scores = [for point in local.points : point.total_cost + var.least_saving * point.core_count]
  chosen = local.points[index(local.scores, min(local.scores...))]
}

data "coreplan_placement" "campus" {
  topology_file = "${path.module}/../campus/campus.yaml"
  max_cores     = local.chosen.core_count

  lifecycle {
    postcondition {
      condition     = self.total_cost <= var.money
      error_message = "The plan costs ${self.total_cost}, but there is only ${var.money}."
    }
  }
}

output "core_count" {
  value = data.coreplan_placement.campus.core_count
}
