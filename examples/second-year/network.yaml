cost_per_distance: 4
core_models:
  standard: {cost: 3000, ports: 4}
switches:
  gw: {}
  offices: {parent: gw, distance: 120}
  canteen: {parent: offices, distance: 90}
  works: {parent: gw, distance: 700}
  stores: {parent: works, distance: 60}
