# The pad footing under a rectangular column.
types:
  pad_footing:
    label: {fr: semelle isolée, en: pad footing}
    aliases: [semelle isolée, semelle sous poteau]
    uses:
      - materials
      - detailing
      - bar_gaps
      - footing
      - group: footing_bars
        as: x
        label: {fr: sens de la largeur, en: along the width}
        bind: {bars: bars_x, As: As_x}
      - group: footing_bars
        as: y
        label: {fr: sens de la longueur, en: along the length}
        bind: {bars: bars_y, As: As_y, plan_side: length, post_side: b, spread: width}

for: pad_footing

inputs:
  b:
    label: {fr: côté du poteau dans le sens de la longueur, en: side of the column along the length}
    symbol: b
    aliases: [côté b]
    unit: cm
    range: [5 cm, 500 cm]
  length:
    label: {fr: longueur de la semelle, en: length of the footing}
    symbol: B
    aliases: [longueur, longueur de la semelle]
    unit: m
    range: [0.15 m, 15 m]
    step: 0.05 m
  d:
    replaces: true
    help:
      fr: Une seule pour les deux nappes. À défaut, celle de la nappe supérieure.
      en: One for both layers. If not given, that of the upper layer.
    formula: h - cover - 1.5*phi_main
  bars_x:
    label: {fr: barres parallèles à la largeur, en: bars along the width}
    help: {fr: "Toutes les barres (8HA12), ou par mètre (HA12 e=15 cm).", en: "All the bars (8HA12), or per metre (HA12 e=15 cm)."}
    aliases: [armatures x, aciers x, nappe x]
    kind: bars
    per: 1 m
  bars_y:
    label: {fr: barres parallèles à la longueur, en: bars along the length}
    help: {fr: "Toutes les barres (8HA12), ou par mètre (HA12 e=15 cm).", en: "All the bars (8HA12), or per metre (HA12 e=15 cm)."}
    aliases: [armatures y, aciers y, nappe y]
    kind: bars
    per: 1 m
  As_x:
    label: {fr: section totale des barres parallèles à la largeur, en: total area of the bars along the width}
    symbol: A_x
    aliases: [Ax]
    unit: cm2
    range: [0 cm2, 5000 cm2]
    formula: x.bars_area
    ask: sources
    step: 0.1 cm2
  As_y:
    label: {fr: section totale des barres parallèles à la longueur, en: total area of the bars along the length}
    symbol: A_y
    aliases: [Ay]
    unit: cm2
    range: [0 cm2, 5000 cm2]
    formula: y.bars_area
    ask: sources
    step: 0.1 cm2

constraints:
  longer_than_its_load:
    require: b <= length
    field: length
    message:
      fr: La semelle est moins longue que le poteau qu'elle porte.
      en: The footing is shorter than the column that it carries.

quantities:
  main_bars:
    label: {fr: barres principales, en: main bars}
    formula: together(bars_x, bars_y)
  gap_axis:
    label: {fr: plus grand entraxe des barres ou des paquets, en: largest spacing of the bars or bundles}
    symbol: e_l
    formula: bundle*max(x.pitch, y.pitch)
    unit: cm
  gap_clear:
    label: {fr: plus petite distance libre entre barres, en: smallest clear gap between bars}
    symbol: e_h
    formula: min(x.clear_gap, y.clear_gap)
    unit: cm
  plan_area:
    label: {fr: surface d'appui, en: bearing area}
    symbol: S
    formula: width*length
    unit: m2
  width_min:
    label: {fr: largeur homothétique sans le poids de la semelle, en: width in the column's proportions without the footing's weight}
    symbol: A_0
    formula: sqrt(area_min*a/b)
    unit: m
    accepts: [width_req]
  length_min:
    label: {fr: longueur homothétique sans le poids de la semelle, en: length in the column's proportions without the footing's weight}
    symbol: B_0
    formula: sqrt(area_min*b/a)
    unit: m
    accepts: [length_req]
  width_req:
    label: {fr: largeur homothétique nécessaire, en: width needed in the column's proportions}
    symbol: A_req
    formula: sqrt(area_req*a/b)
    unit: m
  length_req:
    label: {fr: longueur homothétique nécessaire, en: length needed in the column's proportions}
    symbol: B_req
    formula: sqrt(area_req*b/a)
    unit: m
  d_min:
    label: {fr: hauteur utile minimale, en: least effective depth}
    symbol: d_min
    formula: max(width - a, length - b)/4
    unit: cm
    article: DTU 13.12
    sourcing: S

examples:
  - note: The steel as areas alone.
    given: {type: pad_footing, fc28: 22 MPa, fe: 400 MPa, cracking: FPP, a: 20 cm, b: 25 cm, width: 1.25 m, length: 1.55 m,
            d: 35 cm, Nu: 800 kN, As_x: 9 cm2, As_y: 9 cm2}
    values: {x.As_elu: 8.625 cm2, y.As_elu: 10.679 cm2}
    checks: {x.footing.steel: pass, y.footing.steel: fail, x.footing.anchorage: missing}
