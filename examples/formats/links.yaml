gateways: [gw]
loops: shortest_path
defaults: {upgrade_cost: 700}
switches:
  east: {upgrade_cost: 400}
  lab: {weight: 2}
links:
  - {from: gw, to: east, distance: 220}
  - {from: east, to: lab, distance: 45.5}
  - {from: gw, to: annex, distance: 900}
  - {from: annex, to: lab, distance: 800} # a spare uplink, which is cut
