# Bars and ties of a column. Its user defines `As_column` and `main_bars`, on all the faces together.
for: rpa_column

tables:
  least_steel_ratios:
    label: {fr: taux minimal d'acier selon la zone, en: least steel ratio by zone}
    article: "7.4.2.1"
    sourcing: C
    rows: {I: 0.007, IIa: 0.008, IIb: 0.009, III: 0.009}

quantities:
  As_min_rpa:
    label: {fr: section minimale d'acier en zone sismique, en: least steel in a seismic zone}
    symbol: A_min,RPA
    unit: cm2
    article: "7.4.2.1"
    sourcing: C
    formula: lookup(least_steel_ratios, zone)*B_gross
    aliases: [Amin RPA]
  As_max_rpa:
    label: {fr: section maximale d'acier en zone courante, en: most steel away from laps}
    symbol: A_max,RPA
    unit: cm2
    article: "7.4.2.1"
    sourcing: C
    formula: 0.04*B_gross
    aliases: [Amax RPA]
  st_nodal_max:
    label: {fr: espacement maximal en zone nodale, en: largest spacing in the nodal zone}
    symbol: s_t,nodal,max
    unit: cm
    article: "7.4.2.2"
    sourcing: C, R
    formula: min(10*phi_main_min, 15*cm) if zone in ("I", "IIa") else 10*cm
  st_max_rpa:
    label: {fr: espacement maximal en zone courante, en: largest spacing outside the nodal zone}
    symbol: s_t,max,RPA
    unit: cm
    article: "7.4.2.2"
    sourcing: C, R
    formula: 15*phi_main_min if zone in ("I", "IIa") else min(side_min/2, 10*phi_main_min)

example_defaults: {type: column, zone: IIa, a: 40 cm, b: 40 cm, bars: 4HA16+4HA14}
checks:
  rpa.column_min_steel:
    title: {fr: Pourcentage minimal d'acier du poteau, en: Minimum steel in the column}
    article: "7.4.2.1"
    sourcing: C
    require: As_column >= As_min_rpa
    remedy: {fr: Ajouter des barres longitudinales., en: Add longitudinal bars.}
    mend: [bars]
    examples:
      - {given: {bars: 8HA14, zone: I}, expect: pass, values: {As_min_rpa: 11.2 cm2}}
      - {given: {bars: 8HA14}, expect: fail, values: {As_min_rpa: 12.8 cm2}}
      - {given: {zone: IIb}, expect: fail, values: {As_min_rpa: 14.4 cm2}}
      - {given: {zone: III, bars: 8HA16}, expect: pass, values: {As_min_rpa: 14.4 cm2}}
      - {given: {zone: ~}, expect: missing}
  rpa.column_max_steel:
    title: {fr: Pourcentage maximal d'acier du poteau, en: Maximum steel in the column}
    article: "7.4.2.1"
    sourcing: C
    require: As_column <= As_max_rpa
    remedy: {fr: Agrandir la section de béton., en: Enlarge the concrete section.}
    mend: [b]
    examples:
      - {given: {bars: 20HA20}, expect: pass, values: {As_max_rpa: 64 cm2}}
      - {given: {bars: 8HA32}, expect: fail}
  rpa.column_bars:
    title: {fr: Diamètre minimal des barres du poteau, en: Smallest bar in the column}
    article: "7.4.2.1"
    sourcing: C
    require: phi_main_min >= 12*mm
    remedy: {fr: Prendre des barres d'au moins 12 mm., en: Use bars of 12 mm or more.}
    mend: [bars]
    examples:
      - {given: {bars: 4HA16+4HA12}, expect: pass, ratio: 1}
      - {given: {bars: 4HA16+4HA10}, expect: fail, ratio: 1.2}
  rpa.column_tie_spacing:
    title: {fr: Espacement des cadres du poteau, en: Spacing of the ties in the column}
    article: "7.4.2.2"
    sourcing: C, R
    note:
      fr: Les valeurs des zones IIb et III sont citées de mémoire.
      en: The figures for zones IIb and III are recalled.
    require: st_nodal <= st_nodal_max and st <= st_max_rpa
    remedy: {fr: Resserrer les cadres., en: Close up the ties.}
    mend: [st_nodal, st]
    examples:
      - {given: {st_nodal: 14 cm, st: 21 cm}, expect: pass, values: {st_nodal_max: 14 cm, st_max_rpa: 21 cm}}
      - {given: {st_nodal: 16 cm, st: 20 cm, bars: 8HA20, zone: I}, expect: fail, values: {st_nodal_max: 15 cm}}
      - {given: {st_nodal: 10 cm, st: 15 cm, zone: IIb}, expect: fail, values: {st_nodal_max: 10 cm, st_max_rpa: 14 cm}}
      - {given: {st_nodal: 10 cm, st: 20 cm, zone: III, bars: 8HA25}, expect: pass, values: {st_max_rpa: 20 cm}}
      - {given: {st: 15 cm}, expect: missing}
