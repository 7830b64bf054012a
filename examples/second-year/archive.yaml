switches:
  archive: {parent: offices, distance: 20}
