# A given effective depth against the room that the cover leaves.
for: bending_depth
example_defaults: {type: beam, h: 50 cm, cover: 3 cm, links: 2HA8, bars: 3HA20}
quantities:
  d_given:
    label: {fr: hauteur utile donnée, en: effective depth given}
    formula: given(d)
  d_max:
    label: {fr: plus grande hauteur utile possible, en: largest possible effective depth}
    symbol: d_max
    unit: cm
    formula: h - cover - phi_outer - diameter_max(bars)/2

checks:
  cover.depth:
    title: {fr: Hauteur utile compatible avec l'enrobage, en: Effective depth consistent with the cover}
    article: "A.7.1"
    sourcing: S
    note:
      fr: Condition géométrique, qui découle de l'enrobage.
      en: A matter of geometry, which follows from the cover.
    when: d_given
    require: d <= d_max
    remedy:
      fr: Reprendre le calcul avec la hauteur utile réelle, ou augmenter h.
      en: Use the real effective depth, or increase h.
    mend: [d, h]
    examples:
      - {given: {d: 45 cm}, expect: pass, values: {d_max: 45.2 cm}}
      - {given: {d: 46 cm}, expect: fail}
      - {given: {Mu: 100 kN.m}, expect: not_applicable, values: {d: 45.2 cm}}
