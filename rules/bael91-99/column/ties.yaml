# Ties of a column: diameter, spacing and number on a lap.
for: column_rules

inputs:
  st_lap:
    label: {fr: espacement des cadres sur le recouvrement, en: spacing of the ties on the lap}
    symbol: s_t,r
    aliases: [espacement sur recouvrement]
    unit: cm
    range: [2 cm, 200 cm]
    default: st
    when: known(lap)
    ask: sources
    step: 1 cm

quantities:
  phi_t_min:
    label: {fr: diamètre minimal des cadres, en: least diameter of the ties}
    symbol: φ_t,min
    note:
      fr: Le diamètre normalisé le plus proche du tiers de celui de la plus grosse barre.
      en: The standard diameter nearest to a third of that of the thickest bar.
    formula: nearest(diameter_max(bars)/3, [5*mm, 6*mm, 8*mm, 10*mm, 12*mm, 14*mm, 16*mm])
    unit: mm
    article: "A.8.1,3"
    sourcing: C
  st_max:
    label: {fr: espacement maximal des cadres, en: largest spacing of the ties}
    symbol: s_t,max
    aliases: [tmax]
    formula: min(15*diameter_min(bars), 40*cm, side_min + 10*cm)
    unit: cm
    article: "A.8.1,3"
    sourcing: S
  lap_for_ties:
    label: {fr: longueur occupée par trois cours de cadres, en: length taken by three sets of ties}
    symbol: l_3
    when: known(lap)
    formula: 2*st_lap
    unit: cm
    article: "A.8.1,3"
    sourcing: S

checks:
  column.tie_diameter:
    title: {fr: Diamètre des cadres du poteau, en: Diameter of the column's ties}
    article: "A.8.1,3"
    sourcing: C
    require: diameter_min(links) >= phi_t_min
    unit: mm
    remedy: {fr: Prendre des cadres plus gros., en: Use thicker ties.}
    mend: [links]
    examples:
      - {given: {bars: 4HA16, links: HA6}, expect: pass, values: {phi_t_min: 5 mm}}
      - {given: {bars: 4HA20, links: HA6}, expect: pass, ratio: 1}
      - {given: {bars: 4HA25+4HA12, links: HA6}, expect: fail, ratio: 1.3333}
      - {given: {bars: 4HA32, links: HA10}, expect: pass, ratio: 1}
      - {given: {bars: 4HA40, links: HA12}, expect: fail, ratio: 1.1667}
      - {given: {bars: 4HA50, links: HA16}, expect: pass, ratio: 1}
  column.tie_spacing:
    title: {fr: Espacement des cadres du poteau, en: Spacing of the column's ties}
    article: "A.8.1,3"
    sourcing: S
    require: st <= st_max
    remedy: {fr: Rapprocher les cadres., en: Bring the ties closer.}
    mend: [st]
    examples:
      - {given: {a: 30 cm, b: 40 cm, bars: 4HA20+2HA16, st: 24 cm}, expect: pass, ratio: 1}
      - {given: {a: 40 cm, b: 20 cm, bars: 4HA25, st: 35 cm}, expect: fail, values: {st_max: 30 cm}}
      - {given: {diameter: 50 cm, bars: 6HA32, st: 45 cm}, expect: fail, values: {st_max: 40 cm}}
  column.lap_ties:
    title: {fr: Trois cours de cadres sur le recouvrement, en: Three sets of ties on the lap}
    article: "A.8.1,3"
    sourcing: S
    when_given: [lap]
    require: lap_for_ties <= lap
    remedy: {fr: Rapprocher les cadres sur le recouvrement., en: Bring the ties closer on the lap.}
    mend: [st_lap, lap]
    examples:
      - {given: {lap: 40 cm, st: 20 cm}, expect: pass, ratio: 1}
      - {given: {lap: 40 cm, st: 25 cm}, expect: fail, ratio: 1.25}
      - {given: {lap: 40 cm, st: 25 cm, st_lap: 15 cm}, expect: pass, ratio: 0.75}
      - {given: {st: 25 cm}, expect: not_applicable}

example_defaults: {type: column}
