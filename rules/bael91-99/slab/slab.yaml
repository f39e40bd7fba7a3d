# The rectangular slab panel on four edges: its spans, its bars, and its least steel.
types:
  slab:
    label: {fr: dalle, en: slab}
    aliases: [dalle, dalles, dalle pleine, panneau, panneau de dalle]
    per: 1 m

for: slab
uses:
  - area_loads
  - slab_supported
  - slab_weight
  - group: slab_section
    as: x
    skip: [cover.depth]
    label: {fr: "en travée, petite portée", en: "in span, short way"}
    bind:
      h: h
      d: d
      Mu: k_span*Mx
      Mser: k_span*Mx_ser
      bars: bars_x
      As: As_x
      fragility_applies: fragility_rules
  - group: slab_layer
    as: y
    label: {fr: "en travée, grande portée", en: "in span, long way"}
    when: y_carries
    bind:
      h: h
      d: d_y
      d_given: given(d) or given(d_y)
      d_max: h - cover - diameter_max(bars_x) - diameter_max(bars_cross)/2
      Mu: k_span*My
      Mser: k_span*My_ser
      bars: bars_cross
      As: As_y
      fragility_applies: "false"

inputs:
  lx:
    label: {fr: petite portée, en: short span}
    help: {fr: Entre nus d'appuis., en: Between the faces of the supports.}
    symbol: l_x
    aliases: [petite portée, short span]
    unit: m
    range: [0.3 m, 20 m]
  ly:
    label: {fr: grande portée, en: long span}
    symbol: l_y
    aliases: [grande portée, long span]
    unit: m
    range: [0.3 m, 200 m]
  bars_x:
    label: {fr: armatures inférieures parallèles à la petite portée, en: bottom bars along the short span}
    help:
      fr: Par mètre (5HA10/ml, HA10 e=20 cm), ou un treillis soudé (ST 25 C), qui fournit aussi bars_y.
      en: Per metre (5HA10/ml, HA10 e=20 cm), or a welded mesh (ST 25 C), which supplies bars_y too.
    aliases: [armatures x, aciers x, nappe x, armatures porteuses, armatures, treillis, treillis soudé, mesh]
    kind: bars
  bars_y:
    replaces: true
    label: {fr: armatures inférieures parallèles à la grande portée, en: bottom bars along the long span}
  As_x:
    label: {fr: section des armatures de la petite portée, en: area of the bars along the short span}
    symbol: A_x
    aliases: [Ax]
    unit: cm2
    range: [0 cm2, 300 cm2]
    formula: area(bars_x)
    step: 0.1 cm2
  d_y:
    label: {fr: hauteur utile de la grande portée, en: effective depth along the long span}
    help: {fr: "À défaut, ces barres reposent sur celles de la petite portée.", en: "If not given, these bars rest on those of the short span."}
    symbol: d_y
    aliases: [hauteur utile y]
    unit: cm
    range: [1.5 cm, 200 cm]
    formula: d - (diameter_max(bars_x) + diameter_max(bars_cross))/2
    step: 1 cm
  isolated:
    label: {fr: "panneau isolé, sans continuité", en: "isolated panel, with no continuity"}
    aliases: [isolé, panneau isolé]
    kind: boolean
    default: false

constraints:
  short_span_first:
    require: lx <= ly
    field: lx
    message:
      fr: lx est la petite portée et ne peut pas dépasser ly. Échanger lx et ly, ainsi que les armatures qui leur sont parallèles.
      en: lx is the short span and cannot exceed ly. Swap lx and ly, and the bars that run along them.

quantities:
  rho:
    label: {fr: rapport des portées, en: ratio of the spans}
    symbol: ρ
    aliases: [ρ, α, alpha]
    formula: lx/ly
  two_way:
    label: {fr: dalle portant dans les deux sens, en: slab spans both ways}
    formula: rho >= 0.4
    article: "A.3.2,5"
    sourcing: S
  y_carries:
    label: {fr: flexion dans le sens de la grande portée, en: bending along the long span}
    formula: two_way or point_loaded
  edge_checked:
    label: {fr: chapeaux à vérifier, en: top bars to check}
    formula: k_support > 0
  fragility_rules:
    label: {fr: non-fragilité des poutres applicable, en: the non-fragility rule of beams applies}
    note: {fr: "Dans les deux sens, B.7.4 la remplace.", en: "In a two-way slab B.7.4 stands in for it."}
    formula: not two_way
  bars_carrying:
    replaces: true
    formula: bars_x
  As_carrying:
    replaces: true
    formula: As_x
  main_bars:
    label: {fr: armatures principales, en: main bars}
    formula: together(bars_x, bars_cross) if y_carries else bars_x
  rho_0:
    label: {fr: pourcentage minimal de base, en: basic least steel ratio}
    symbol: ρ_0
    aliases: [ρ0]
    formula: 0.0012 if surface == "RL" or fe < 400*MPa else 0.0008 if fe < 500*MPa else 0.0006
    article: B.7.4
    sourcing: S, C, R
  As_y_min:
    label: {fr: section minimale dans le sens de la grande portée, en: least steel along the long span}
    symbol: A_y,min
    aliases: [Ay min]
    formula: rho_0*b0*h
    unit: cm2
    article: B.7.4
    sourcing: S, C
  As_x_min:
    label: {fr: section minimale dans le sens de la petite portée, en: least steel along the short span}
    symbol: A_x,min
    aliases: [Ax min]
    formula: As_y_min*(3 - rho)/2 if two_way else As_y_min
    unit: cm2
    article: B.7.4
    sourcing: S, C
  k_sum_min:
    label: {fr: plus petite somme admise, en: least sum allowed}
    symbol: k_min
    formula: 1 if isolated else 1.25
    article: "A.8.2,32"
    sourcing: C

example_defaults: {type: slab, fe: 400 MPa, lx: 4 m, ly: 5 m, h: 20 cm}
checks:
  slab.min_steel_x:
    title: {fr: "Pourcentage minimal, petite portée", en: Least steel along the short span}
    article: B.7.4
    sourcing: S, C, R
    note: &on_thickness
      fr: Rapporté à l'épaisseur h, et non à d. Le taux des ronds lisses est cité de mémoire.
      en: Taken on the thickness h, not on d. The ratio for plain bars is recalled.
    require: As_x >= As_x_min
    remedy: {fr: Renforcer les armatures de la petite portée., en: Add steel along the short span.}
    mend: [bars_x, As_x]
    examples:
      - {given: {As_x: 1.76 cm2}, expect: pass, ratio: 1}
      - {given: {bars_x: HA6 e=17 cm}, expect: fail, ratio: 1.0582}
      - {given: {bars_x: HA6 e=17 cm, ly: 10.2 m}, expect: pass, values: {As_x_min: 1.6 cm2, two_way: false}}
      - {given: {bars_x: HA6 e=17 cm, lx: 1.2 m, ly: 3 m}, expect: fail, values: {As_x_min: 2.08 cm2, two_way: true}}
  slab.min_steel_y:
    title: {fr: "Pourcentage minimal, grande portée", en: Least steel along the long span}
    article: B.7.4
    sourcing: S, C, R
    note: *on_thickness
    require: As_y >= As_y_min
    remedy: {fr: Renforcer les armatures de la grande portée., en: Add steel along the long span.}
    mend: [bars_y, As_y]
    examples:
      - {given: {bars_x: ST 25, fe: 500 MPa}, expect: pass, ratio: 0.93544, values: {As_y_min: 1.2 cm2}}
      - {given: {bars_x: ST 25, fe: 490 MPa}, expect: fail, values: {As_y_min: 1.6 cm2}}
      - {given: {bars_y: 4RL8/ml, fe: 235 MPa}, expect: fail, values: {As_y_min: 2.4 cm2}}
      - {given: {As_y: 2 cm2, fe: 390 MPa, surface: HA}, expect: fail, ratio: 1.2}
      - {given: {As_y: 2 cm2, surface: RL}, expect: fail, ratio: 1.2}
  slab.continuity:
    title: {fr: Couverture du moment isostatique, en: Span and support moments cover the static moment}
    article: "A.8.2,32"
    sourcing: C
    when: k_span < 1
    require: k_sum >= k_sum_min
    remedy:
      fr: Augmenter la part du moment en travée ou sur appui.
      en: Raise the share of the moment in span or at the supports.
    mend: [k_span, k_support]
    examples:
      - {given: {k_span: 0.75, k_support: 0.5}, expect: pass, ratio: 1}
      - {given: {k_span: 0.85, k_support: 0.3}, expect: fail, ratio: 1.087}
      - {given: {k_span: 0.85, isolated: true}, expect: pass, ratio: 1}
      - {given: {k_span: 0.97, k_support: 0, isolated: true}, expect: fail}
      - {given: {}, expect: not_applicable}
