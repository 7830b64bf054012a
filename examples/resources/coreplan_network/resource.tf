resource "coreplan_network" "office" {
  defaults = { upgrade_cost = 700 }
  switches = {
    gw   = {}
    east = { parent = "gw", distance = 220, upgrade_cost = 400 }
    lab  = { parent = "east", distance = 45.5 }
  }
}

output "summary" {
  value = coreplan_network.office.summary
}
