# A rectangular column under an axial force and a moment in the plane of h.
types:
  beam_column:
    label: {fr: poteau en flexion composée, en: column with bending}
    aliases: [poteau fléchi, poteau en flexion composée, poteau de portique]
    uses:
      - combined_web
      - second_order
      - bar_gaps
      - buckling_length
      - column_concrete
      - group: column_rules
        as: centred
        label: {fr: en compression centrée, en: in centred compression}
        bind:
          a: b
          b: h
          diameter: h
          circular: "false"
          bars: main_bars
          As: As_column
          bars_stiff: bars_stiff
          As_stiff: min(area(bars_stiff), As_column)
          bars_a: max(places_least, 2)
          bars_b: 2 + places_side
          bar_places: 2*(places_least + places_side)
          Nu: max(Nu, 0)
          l0: l0
          ends: ends
          lf: lf
          load_age: load_age
          st_lap: st_lap

for: beam_column

inputs:
  b:
    replaces: true
    label: {fr: côté perpendiculaire au plan de flexion, en: side across the plane of bending}
  h:
    replaces: true
    label: {fr: côté dans le plan de flexion, en: side in the plane of bending}
  bars_side:
    label: {fr: armatures intermédiaires des deux autres faces, en: intermediate bars of the other two faces}
    help:
      fr: Les deux faces ensemble, hors barres d'angle. Elles ne sont pas comptées en flexion.
      en: Both faces together, corner bars left out. They are not counted in bending.
    kind: bars
    default: none
    aliases: [armatures latérales, barres intermédiaires, side bars]
  bars_stiff:
    label: {fr: barres comptées au-delà d'un élancement de 35, en: bars counted above a slenderness of 35}
    help: {fr: Celles des grandes faces., en: Those along the long faces.}
    kind: bars
    default: thickest(main_bars, 4)
    aliases: [barres efficaces, barres des grandes faces]
  st_lap:
    label: {fr: espacement des cadres sur un recouvrement, en: spacing of the ties on a lap}
    symbol: s_t,r
    unit: cm
    range: [2 cm, 200 cm]
    default: st
    step: 1 cm
  l_member:
    label: {fr: longueur de la pièce, en: length of the member}
    symbol: l
    unit: m
    range: [0.05 m, 100 m]
    default: l0 if known(l0) else lf
  permanent_share:
    label: {fr: part permanente du moment du premier ordre, en: permanent share of the first-order moment}
    help: {fr: "MG/(MG + MQ), avant pondération.", en: "MG/(MG + MQ), unfactored."}
    symbol: α_G
    range: [0, 1]
    default: 1
    aliases: [part permanente]

constraints:
  rectangular:
    require: not tee
    field: b0
    message:
      fr: Un poteau fléchi est rectangulaire ; pour une section en T, utiliser le type cross_section.
      en: A beam_column is rectangular; for a T section, use the type cross_section.

quantities:
  main_bars:
    label: {fr: toutes les armatures longitudinales, en: all the longitudinal bars}
    formula: together(together(bars, bars_c), bars_side)
  As_column:
    label: {fr: section de toutes les armatures longitudinales, en: area of all the longitudinal bars}
    symbol: A
    unit: cm2
    formula: As_total + area(bars_side)
  places_least:
    label: {fr: barres ou paquets sur la face la moins garnie, en: bars or bundles on the face with fewer}
    symbol: n_min
    formula: floor(min(count(bars), count(bars_c))/(layers*bundle))
  places_most:
    label: {fr: barres ou paquets sur la face la plus garnie, en: bars or bundles on the face with more}
    symbol: n_max
    formula: ceil(max(count(bars), count(bars_c))/(layers*bundle))
  places_side:
    label: {fr: barres ou paquets intermédiaires par face latérale, en: intermediate bars or bundles on each side face}
    symbol: n_lat
    formula: floor(count(bars_side)/(2*bundle))
  gap_clear:
    label: {fr: plus petite distance libre entre barres, en: smallest clear gap between bars}
    symbol: e_h
    unit: cm
    formula: min(centred.run_a/max(places_most - 1, 1), centred.pitch_b) - centred.bar_width
  gap_axis:
    label: {fr: entraxe des barres de la face la moins garnie, en: spacing of the bars on the face with fewer}
    symbol: e
    unit: cm
    formula: centred.pitch_a
  bars_in_tension:
    replaces: true
    formula: not compressed_ser
