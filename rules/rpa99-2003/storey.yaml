# The clear height of the storey, for columns and walls.
for: rpa_storey

inputs:
  he:
    label: {fr: hauteur libre d'étage, en: clear storey height}
    symbol: h_e
    unit: m
    range: [0.5 m, 30 m]
    aliases: [hauteur d'étage, hauteur libre d'étage]
