# yaml-language-server: $schema=../../docs/topology.schema.json
# A university campus. Distances are metres of duct, and prices are in euros.
max_cores: 4
cost_per_distance: 3.2
defaults:
  upgrade_cost: 7500

switches:
  gateway: {upgrade_cost: 4000} # has the rack space and power already

  admin:      {parent: gateway, distance: 60, upgrade_cost: 5200}
  admin-1f:   {parent: admin, distance: 25}
  admin-2f:   {parent: admin, distance: 35}
  admissions: {parent: admin, distance: 110}
  library:    {parent: gateway, distance: 240, upgrade_cost: 5200}
  library-1f: {parent: library, distance: 30, weight: 2}
  library-2f: {parent: library, distance: 42, weight: 2}
  archive:    {parent: library, distance: 85, upgradable: false}
  canteen:    {parent: library, distance: 130}

  # Passive points need no core and cannot be one.
  north-duct:  {parent: gateway, distance: 420, weight: 0, upgradable: false}
  science:     {parent: north-duct, distance: 180, upgrade_cost: 5800}
  biology:     {parent: science, distance: 70}
  chemistry:   {parent: science, distance: 95}
  physics:     {parent: science, distance: 120, weight: 2}
  observatory: {parent: physics, distance: 380, upgradable: false}
  engineering: {parent: north-duct, distance: 260, upgrade_cost: 5800}
  eng-1f:      {parent: engineering, distance: 28}
  eng-2f:      {parent: engineering, distance: 40}
  robotics:    {parent: engineering, distance: 75, weight: 2}
  workshop:    {parent: engineering, distance: 140}

  halls:     {parent: gateway, distance: 950, upgrade_cost: 6100}
  ash:       {parent: halls, distance: 80}
  ash-1f:    {parent: ash, distance: 20}
  ash-2f:    {parent: ash, distance: 30}
  birch:     {parent: halls, distance: 135}
  birch-1f:  {parent: birch, distance: 20}
  birch-2f:  {parent: birch, distance: 30}
  cedar:     {parent: halls, distance: 190}
  laundry:   {parent: cedar, distance: 45, upgradable: false}
  sports:    {parent: halls, distance: 460, upgrade_cost: 6400}
  pool:      {parent: sports, distance: 65, upgradable: false}
  stadium:   {parent: sports, distance: 210}

  medical:  {parent: gateway, distance: 1300, upgrade_cost: 6900}
  clinic:   {parent: medical, distance: 90, weight: 2, max_distance: 400} # multimode optics
  imaging:  {parent: clinic, distance: 35, weight: 2, max_distance: 400}
  pharmacy: {parent: clinic, distance: 50}
  anatomy:  {parent: medical, distance: 115}
  lectures: {parent: medical, distance: 60}
  nursing:  {parent: medical, distance: 170}
