field_names: {name: Building, upgrade_cost: Room works, distance: Length}
loops: keep # the ducts form rings
core_models:
  small: {cost: 5000, ports: 3}
  large: {cost: 6500, ports: 8}
cable_types:
  om4: {max_distance: 400, cost: 120, cost_per_distance: 5}
  os2: {cost: 640, cost_per_distance: 4}
