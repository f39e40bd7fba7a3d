# The width of slab that may count as the flange of a T. Reads `span`.
for: flange_width
inputs:
  rib_spacing:
    label: {fr: entraxe des nervures, en: spacing of the ribs}
    symbol: L_n
    unit: cm
    positive: true
    range: [15 cm, 3000 cm]
    step: 5 cm
    aliases: [entraxe, entraxe des nervures, entraxe des poutrelles]

constraints:
  ribs_apart:
    when: tee
    require: rib_spacing > b0
    field: rib_spacing
    message: {fr: L'entraxe des nervures doit dépasser leur largeur b0., en: The rib spacing must exceed the web width b0.}

quantities:
  b1:
    label: {fr: débord de la table, en: overhang of the flange}
    symbol: b_1
    unit: cm
    when: tee
    formula: (b - b0)/2
  b1_max_span:
    label: {fr: débord permis par la portée, en: overhang that the span allows}
    symbol: b_1,l
    unit: cm
    when: tee
    formula: span/10
  b1_max_ribs:
    label: {fr: demi-distance entre nervures, en: half the clear distance between ribs}
    symbol: b_1,n
    unit: cm
    when: tee
    formula: (rib_spacing - b0)/2

example_defaults: {type: beam, b: 100 cm, b0: 30 cm, Mu: 100 kN.m}
checks:
  bending.flange_width:
    title: {fr: Largeur de table participante, en: Effective flange width}
    article: "A.4.1,3"
    sourcing: S
    when: flanged or flanged_ser
    require: b1 <= b1_max_span and b1 <= b1_max_ribs
    remedy: {fr: Réduire la largeur de table prise en compte., en: Count a narrower flange.}
    mend: [b]
    examples:
      - {given: {span: 3.6 m, rib_spacing: 3 m}, expect: pass, ratio: 0.97222}
      - {given: {span: 3.4 m}, expect: fail, ratio: 1.0294}
      - {given: {span: 6 m, rib_spacing: 98 cm}, expect: fail, ratio: 1.0294}
      - {given: {span: 6 m}, expect: missing}
      - {given: {Mu: -100 kN.m}, expect: not_applicable}
      - {given: {b0: ~}, expect: not_applicable}
