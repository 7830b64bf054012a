locals {
  network = {
    defaults = { upgrade_cost = 300 }
    switches = {
      gw    = {}
      east  = { parent = "gw", distance = 120 }
      west  = { parent = "gw", distance = 80 }
      depot = { parent = "east", distance = 700 }
    }
  }

  plan = provider::coreplan::place(local.network, { max_cores = 2 })
}

output "cores" {
  value = local.plan.cores # ["depot", "gw"]
}
