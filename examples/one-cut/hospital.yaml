# A ring of ducts through four manholes, with a data centre on either side.
loops: keep
gateways: [dc-east, dc-west]
gateway_uplinks: 2
distance_unit: m
unlisted_switches: passive
cable_types:
  om4: {max_distance: 400, cost: 60, cost_per_distance: 3}
  os2: {max_distance: 10 km, cost: 420, cost_per_distance: 2.5}
trunk_types:
  lr4: {max_distance: 10 km, cost: 900, cost_per_distance: 3}
defaults: {upgrade_cost: 6000}
switches:
  dc-east: {upgrade_cost: 9000}
  dc-west: {upgrade_cost: 9000}
  emergency: {core_uplinks: 2, weight: 2}
  surgery: {core_uplinks: 2, weight: 2, upgradable: false}
  wards: {core_uplinks: 2, weight: 4}
  imaging: {core_uplinks: 2, weight: 2}
  laundry: {}
links:
- {from: dc-west, to: MH-1, distance: 90}
- {from: dc-west, to: MH-4, distance: 260}
- {from: dc-east, to: MH-2, distance: 310}
- {from: dc-east, to: MH-3, distance: 120}
- {from: MH-1, to: MH-2, distance: 140}
- {from: MH-3, to: MH-4, distance: 380}
- {from: emergency, to: MH-1, distance: 40}
- {from: emergency, to: surgery, distance: 110}
- {from: surgery, to: MH-2, distance: 50}
- {from: wards, to: MH-2, distance: 60}
- {from: wards, to: imaging, distance: 130}
- {from: imaging, to: MH-3, distance: 220}
- {from: laundry, to: MH-4, distance: 70}
