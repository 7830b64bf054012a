data "coreplan_cost_curve" "office" {
  max_cores = 3
  defaults  = { upgrade_cost = 300 }
  switches = {
    gw    = {}
    east  = { parent = "gw", distance = 120 }
    west  = { parent = "gw", distance = 80 }
    depot = { parent = "east", distance = 700 }
  }
}

output "costs" {
  value = data.coreplan_cost_curve.office.points[*].total_cost # [1320, 800, 980]
}
