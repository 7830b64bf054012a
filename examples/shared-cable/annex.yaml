# Next year's building, beyond the gym.
switches:
  annex: {latitude: 51.7510, longitude: -1.2430}
links:
- {label: D9, from: gym, to: annex, distance: 120}
