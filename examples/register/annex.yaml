switches: [Annex]
links: [{from: Lab, to: Annex, distance: 40}]
