max_upgrade_cost: 30000
core_models:
  small: {cost: 9000, ports: 3}
  large: {cost: 14000, ports: 8}
cable_types:
  om4: {max_distance: 400, cost: 60, cost_per_distance: 3}
  os2: {max_distance: 10000, cost: 420, cost_per_distance: 2.5}
switches:
  gw: {}
  wards: {parent: gw, distance: 140, core_uplinks: 2}
  surgery: {parent: wards, distance: 90, core_uplinks: 2, upgradable: false}
  imaging: {parent: wards, distance: 120, upgrade_cost: 2500}
  pharmacy: {parent: gw, distance: 210, upgrade_cost: 800}
  research: {parent: pharmacy, distance: 650}
  labs: {parent: research, distance: 80, weight: 2}
  school: {parent: research, distance: 160}
