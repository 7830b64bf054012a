loops: keep
gateways: [dc]
gateway_uplinks: 2
diverse_routes: true
passive_switches: [mh]
core_models: {small: {cost: 500, ports: 2}, large: {cost: 900, ports: 4}}
cable_types: {om4: {max_distance: 150}, os2: {cost: 80}}
switches:
  dc: {}
  hall: {}
  lab: {core_uplinks: 2, upgradable: false}
  shed: {upgradable: false}
links:
- {from: dc, to: hall, distance: 120.5}
- {from: dc, to: mh, distance: 90}
- {from: mh, to: lab, distance: 110}
- {from: lab, to: hall, distance: 60}
- {from: hall, to: shed, distance: 40, duct_cost: 300}
- {from: shed, to: barn, distance: 25, duct_cost: 100}
