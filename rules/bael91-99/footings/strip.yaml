# The strip footing under a wall, for one metre of its length.
types:
  strip_footing:
    label: {fr: semelle filante, en: strip footing}
    aliases: [semelle filante, semelle continue, semelle sous mur]
    per: 1 m
    uses:
      - materials
      - detailing
      - bar_gaps
      - footing
      - {group: footing_bars, bind: {spread: 1*m, bars_area: area(bars), pitch: spacing(bars)}}

for: strip_footing

inputs:
  bars_long:
    label: {fr: armatures de répartition, en: distribution bars}
    help: {fr: "Le long du mur, sur toute la largeur.", en: "Along the wall, over the whole width."}
    aliases: [répartition, armatures de répartition, armatures longitudinales, filants]
    kind: bars
  As_long:
    label: {fr: section des armatures de répartition, en: area of the distribution bars}
    help: {fr: Sur toute la largeur., en: Over the whole width.}
    symbol: A_r
    aliases: [Ar]
    unit: cm2
    range: [0 cm2, 1000 cm2]
    formula: bars_long_area
    ask: sources
    step: 0.1 cm2

constraints:
  area_of_long_bars:
    when: given(As_long)
    require: abs(As_long - bars_long_area) <= bars_long_area/100
    field: As_long
    message: {fr: As_long contredit la section de bars_long., en: As_long contradicts the area of bars_long.}

quantities:
  main_bars:
    label: {fr: barres principales, en: main bars}
    formula: bars
  gap_axis:
    label: {fr: entraxe des barres ou des paquets, en: spacing of the bars or bundles}
    symbol: e_l
    formula: bundle*pitch
    unit: cm
  gap_clear:
    label: {fr: plus petite distance libre entre barres, en: smallest clear gap between bars}
    symbol: e_h
    formula: clear_gap
    unit: cm
  plan_area:
    label: {fr: surface d'appui par mètre, en: bearing area for one metre}
    symbol: S
    formula: width*m
    unit: m2
  width_min:
    label: {fr: largeur nécessaire sans le poids de la semelle, en: width needed without the footing's weight}
    symbol: A_0
    formula: area_min/m
    unit: m
    accepts: [width_req]
  width_req:
    label: {fr: largeur nécessaire, en: width needed}
    symbol: A_req
    formula: area_req/m
    unit: m
  d_min:
    label: {fr: hauteur utile minimale, en: least effective depth}
    symbol: d_min
    formula: (width - a)/4
    unit: cm
    article: DTU 13.12
    sourcing: S
  bars_long_area:
    label: {fr: section des barres de répartition sur la largeur, en: area of the distribution bars over the width}
    symbol: A_r,barres
    formula: area(bars_long)*width/m if per_metre(bars_long) else area(bars_long)
    unit: cm2
  As_long_floor:
    label: {fr: répartition minimale par mètre de largeur, en: least distribution steel for a metre of width}
    symbol: A_r,0
    formula: 3*cm2 if surface == "RL" or (known(bars_long) and is_plain(bars_long)) else 2*cm2
    unit: cm2
    article: DTU 13.12
    sourcing: S
  As_long_min:
    label: {fr: section minimale de répartition, en: least area of distribution steel}
    symbol: A_r,min
    formula: max(As_req/4, As_long_floor)*max(width/m, 1)
    unit: cm2
    article: DTU 13.12
    sourcing: S

checks:
  footing.distribution:
    title: {fr: Armatures de répartition de la semelle, en: Distribution steel in the footing}
    article: DTU 13.12
    sourcing: S
    require: As_long >= As_long_min
    remedy: {fr: Ajouter des barres le long du mur., en: Add bars along the wall.}
    mend: [bars_long]
    examples:
      - {given: {bars_long: 4HA8}, expect: pass, values: {As_long_min: 2 cm2}}
      - {given: {bars_long: 4RL8}, expect: fail, values: {As_long_min: 3 cm2}}
      - {given: {bars_long: HA8 e=20 cm}, expect: fail, values: {As_long: 1.2566 cm2}}
      - {given: {bars_long: 6HA10, width: 1.5 m}, expect: pass, values: {As_long_min: 4.2047 cm2}}

example_defaults: {type: strip_footing, fe: 400 MPa, cracking: FPP, a: 20 cm, width: 50 cm, d: 20 cm, Nu: 480 kN/m}
