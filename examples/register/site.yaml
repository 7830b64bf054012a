existing_cores: [DC, Library]
sheets: {existing_cables: [fibres.csv]}
avoid_full_links: true

loops: keep
distance_unit: m
defaults: {upgrade_cost: 5000}
switches:
  DC:
  Library:
  Ward:
  Lab:
  Gym:
links:
  - {from: DC, to: Library, distance: 300}
  - {from: DC, to: Ward, distance: 100, free_ways: 0}
  - {from: Library, to: Lab, distance: 50}
  - {from: Lab, to: Ward, distance: 200}
  - {from: Ward, to: Gym, distance: 20}
