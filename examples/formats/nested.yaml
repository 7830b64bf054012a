defaults: {upgrade_cost: 700}
switches:
  gw:
    children:
      annex: {distance: 900}
      east:
        distance: 220
        upgrade_cost: 400
        children:
          - {name: lab, distance: 45.5, weight: 2}
