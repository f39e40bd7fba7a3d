# The size of a shear wall. Its strength and steel are not checked.
types:
  wall:
    label: {fr: voile (coffrage seul), en: shear wall (size only)}
    aliases: [voile, voiles, voile de contreventement]
    uses: [rpa_zone, rpa_storey]

for: wall

inputs:
  thickness:
    label: {fr: épaisseur du voile, en: thickness of the wall}
    symbol: a
    unit: cm
    range: [5 cm, 200 cm]
    step: 1 cm
    aliases: [épaisseur, ep]
  length:
    label: {fr: longueur du voile en plan, en: length of the wall on plan}
    symbol: l
    unit: m
    range: [0.1 m, 100 m]
    step: 0.05 m
    aliases: [longueur]
  stiffened_ends:
    label: {fr: nombre d'extrémités raidies, en: number of stiffened ends}
    symbol: n_r
    help: {fr: Par un poteau ou un voile en retour., en: By a column or a return wall.}
    integer: true
    range: [0, 2]
    default: 0
    aliases: [extrémités raidies, abouts raidis]

quantities:
  thickness_storey:
    label: {fr: épaisseur minimale selon la hauteur d'étage, en: least thickness for the storey height}
    symbol: a_étage
    unit: cm
    article: "7.7.1"
    sourcing: S
    formula: he/25 if stiffened_ends == 2 else he/22 if stiffened_ends == 1 else he/20
  length_min:
    label: {fr: longueur minimale d'un voile, en: least length of a wall}
    symbol: l_min
    unit: m
    article: "7.7.1"
    sourcing: S
    formula: 4*thickness

example_defaults: {type: wall, thickness: 20 cm, length: 2 m, he: 3.88 m}
checks:
  rpa.wall_size:
    title: {fr: Coffrage du voile, en: Size of the wall}
    article: "7.7.1"
    sourcing: S
    require: thickness >= 15*cm and thickness >= thickness_storey and length >= length_min
    remedy:
      fr: Épaissir le voile ou raidir ses extrémités ; plus court que quatre épaisseurs, c'est un poteau.
      en: Thicken the wall or stiffen its ends; shorter than four thicknesses, it is a column.
    mend: [thickness, length]
    examples:
      - {given: {}, expect: pass, ratio: 0.97}
      - {given: {thickness: 17 cm, stiffened_ends: 1}, expect: fail, values: {thickness_storey: 17.636 cm}}
      - {given: {thickness: 16 cm, stiffened_ends: 2}, expect: pass, values: {thickness_storey: 15.52 cm}}
      - {given: {thickness: 14.5 cm, he: 2.5 m}, expect: fail, ratio: 1.0345}
      - {given: {length: 0.78 m}, expect: fail, ratio: 1.0256}
