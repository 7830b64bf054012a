name: office
topology:
  defaults:
    kind: nokia_srlinux
    labels: {upgrade_cost: 700}
  nodes:
    gw:
    annex:
    east: {labels: {upgrade_cost: 400}}
    lab: {labels: {weight: 2}}
  links:
    - {endpoints: ["gw:e1-1", "east:e1-1"], vars: {distance: 220}}
    - {endpoints: ["east:e1-2", "lab:e1-1"], vars: {distance: 45.5}}
    - {endpoints: ["gw:e1-2", "annex:e1-1"], vars: {distance: 900}}
