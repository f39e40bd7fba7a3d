# The stair: a flight between two landings, as one metre of slab on two supports.
types:
  stair:
    label: {fr: escalier, en: stair}
    aliases: [escalier, escaliers, volée, paillasse, stairs, staircase]
    per: 1 m

for: stair
uses:
  - slab_supported
  - group: slab_weight
    bind: {G_slab: "min(G_flight, G_landing) if has_landing else G_flight"}
  - group: slab_section
    as: mid
    skip: [cover.depth]
    label: {fr: en travée, en: in span}
    bind: {h: h, d: d, Mu: k_span*M_max, Mser: k_span*M_max_ser, bars: bars, As: As}
  - {group: position, bind: {span: length - overhang, at: '"span"'}}
  # Both supports are checked as end supports under the larger shear, which is on the safe side of an overhang.
  - group: supports
    bind: {at_end: "true", M_relief: abs(Mu_edge), bars_support: bars_top if edge_checked else bars}
  - {group: deflection, reads: mid, bind: {M0: M_max_ser}}

inputs:
  bars:
    label: {fr: armatures inférieures porteuses, en: main bottom bars}
    help:
      fr: Par mètre (5HA12/ml, HA12 e=20 cm), ou un treillis soudé (ST 50), qui fournit aussi bars_y.
      en: Per metre (5HA12/ml, HA12 e=20 cm), or a welded mesh (ST 50), which supplies bars_y too.
    aliases: [armatures, armatures porteuses, armatures inférieures, aciers, ferraillage, bottom]
    kind: bars
  As:
    label: {fr: section des armatures porteuses, en: area of the main bars}
    symbol: A_s
    aliases: [Ast, section acier]
    unit: cm2
    range: [0 cm2, 300 cm2]
    formula: area(bars)
    step: 0.1 cm2

quantities:
  main_bars:
    label: {fr: armatures principales, en: main bars}
    formula: bars
  edge_checked:
    label: {fr: chapeaux à vérifier, en: top bars to check}
    formula: k_support > 0 or overhang > 0
  fragility_rules:
    label: {fr: non-fragilité des poutres applicable, en: the non-fragility rule of beams applies}
    formula: "true"

example_defaults:
  type: stair
  fc28: 25 MPa
  fe: 400 MPa
  h: 18 cm
  d: 16 cm
  landing_1: 1.3 m
  flight: 2.4 m
  landing_2: 1.4 m
  G_landing: 6.35 kN/m2
  G_flight: 9.35 kN/m2
  Q: 2.5 kN/m2
checks:
  stair.continuity:
    title: {fr: Couverture du moment isostatique, en: Span and support moments cover the static moment}
    article: "A.8.2,32"
    sourcing: C
    note:
      fr: Condition d'équilibre, comme pour un panneau de dalle isolé.
      en: A matter of equilibrium, as for an isolated slab panel.
    when: k_span < 1
    require: k_sum >= 1
    remedy:
      fr: Augmenter la part du moment en travée ou sur appui.
      en: Raise the share of the moment in span or at the supports.
    mend: [k_span, k_support]
    examples:
      - {given: {k_span: 0.85}, expect: pass, ratio: 1}
      - {given: {k_span: 0.97, k_support: 0}, expect: fail}
      - {given: {}, expect: not_applicable}
  stair.unloaded_overhang:
    title: {fr: "Travée chargée, porte-à-faux déchargé", en: Span loaded and overhang unloaded}
    article: "B.6.1,2"
    sourcing: R
    note:
      fr: M_max suppose Q sur toute la longueur. Le moment en travée augmente quand le porte-à-faux est libre de Q.
      en: M_max takes Q over the whole length. The span moment is larger when the overhang is free of Q.
    severity: advice
    when: overhang > 0
    require: Mu_pattern <= mid.Mrd
    remedy: {fr: Renforcer les armatures inférieures., en: Add bottom steel.}
    mend: [bars, As]
    examples:
      - {given: {overhang: 1.3 m, As: 4.6 cm2}, expect: pass}
      - {given: {overhang: 1.3 m, As: 4.3 cm2}, expect: fail}
      - {given: {As: 4.3 cm2}, expect: not_applicable}
