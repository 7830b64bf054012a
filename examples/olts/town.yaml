# Eight street cabinets on a ring of ducts. Each load is a number of subscribers.
loops: keep
distance_unit: m
cost_per_distance: 4
core_models:
  olt-8: {cost: 7000, max_load: 512}
  olt-16: {cost: 11000, max_load: 1024}
defaults: {upgrade_cost: 2500}
switches:
  exchange: {load: 420, upgrade_cost: 0}
  mill: {load: 130, max_load: 512} # its power feed is too weak for more
  school: {load: 310}
  church: {load: 180, upgrade_cost: 4000}
  station: {load: 390}
  harbour: {load: 150, upgradable: false}
  market: {load: 260}
  bridge: {load: 90}
links:
- {from: exchange, to: mill, distance: 900}
- {from: mill, to: school, distance: 1100}
- {from: school, to: church, distance: 700}
- {from: church, to: station, distance: 1600}
- {from: station, to: harbour, distance: 800}
- {from: harbour, to: market, distance: 1200}
- {from: market, to: bridge, distance: 600}
- {from: bridge, to: exchange, distance: 500}
