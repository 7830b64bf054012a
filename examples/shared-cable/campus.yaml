# A campus whose buildings share one cable of many fibres in each duct.
shared_cables:  # bought and pulled
  12f: {fibres: 12, cost_per_distance: 4.4}
  48f: {fibres: 48, cost_per_distance: 5.4}
  144f: {fibres: 144, cost_per_distance: 8.5}
splice_cost: 9  # for one fibre
closure_cost: 420
cable_types:
  lr: {fibres: 4, cost: 640}  # one building's fibres, and its optics
slack: 20 m
loops: keep
gateways: [dc]
gateway_uplinks: 1
distance_unit: m
passive_switches: [MH-*]
defaults: {upgrade_cost: 4000}
switches:
  dc: {latitude: 51.7500, longitude: -1.2600}
  library: {latitude: 51.7518, longitude: -1.2575, weight: 2}
  labs: {latitude: 51.7545, longitude: -1.2490, weight: 4}
  works: {latitude: 51.7500, longitude: -1.2470}
  halls: {latitude: 51.7535, longitude: -1.2440, weight: 4}
  gym: {latitude: 51.7515, longitude: -1.2445}
  MH-1: {latitude: 51.7500, longitude: -1.2570}
  MH-2: {latitude: 51.7520, longitude: -1.2475}
links:
- {label: D1, from: dc, to: MH-1, distance: 210}
- {label: D2, from: MH-1, to: library, distance: 200}
- {label: D3, from: MH-1, to: works, distance: 700}
- {label: D4, from: works, to: MH-2, distance: 230}
- {label: D5, from: MH-2, to: gym, distance: 220, free_ways: 2}
- {label: D6, from: MH-2, to: halls, distance: 300, spare_fibres: 24}
- {label: D7, from: MH-2, to: labs, distance: 300, duct_cost_per_distance: 30}  # has yet to be dug
- {label: D8, from: library, to: labs, distance: 660, duct_cost: 21000}         # and so has this
