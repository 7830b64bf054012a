field_names: {name: Building|Manhole, upgrade_cost: Room works, core_uplinks: Critical=Y, load: Users, distance: Length}
loops: keep                # the ducts form rings
passive_switches: [MH-*]   # manholes need no cable
unlisted_switches: error   # or passive, if only the ducts name the manholes
gateways: [DC East, DC West]
gateway_uplinks: 2         # each core has two trunks to those
diverse_routes: true       # no pair shares a duct that it can avoid
core_models:
  small: {cost: £4000, ports: 6, max_load: 1000}
  large: {cost: £7500, ports: 12, max_load: 2000}
cable_types:
  om4: {max_distance: 400, cost: 120, cost_per_distance: 5}
  os2: {cost: 640, cost_per_distance: 4}
trunk_types: {lr4: {cost: 900, cost_per_distance: 2}}
