max_cores: 2
defaults: {upgrade_cost: 700}
switches:
  gw: {}
  east: {parent: gw, distance: 220, upgrade_cost: 400}
  lab: {parent: east, distance: 45.5, weight: 2}
  annex: {parent: gw, distance: 900}
