# Depth of strip and pad footings.
for: [strip_footing, pad_footing]

quantities:
  d_useful:
    label: {fr: hauteur utile au-delà de laquelle le béton ne sert plus, en: effective depth beyond which concrete is wasted}
    symbol: d_utile
    formula: width - a
    unit: cm
    sourcing: C

example_defaults: {type: strip_footing, a: 20 cm, width: 50 cm}
checks:
  practice.footing_depth:
    title: {fr: Semelle pas plus haute que ses deux débords, en: Footing no deeper than its two projections}
    article: &sizing Prédimensionnement
    sourcing: C
    severity: advice
    require: d <= d_useful
    remedy: {fr: Réduire la hauteur de la semelle., en: Make the footing shallower.}
    mend: [d]
    examples:
      - {given: {d: 30 cm}, expect: pass, ratio: 1}
      - {given: {d: 33 cm}, expect: fail, ratio: 1.1}
  practice.footing_cover:
    title: {fr: Au moins 5 cm de béton sous l'axe des barres, en: At least 5 cm of concrete under the centre of the bars}
    article: *sizing
    sourcing: S
    severity: advice
    require: h >= d + 5*cm
    remedy: {fr: Augmenter la hauteur totale., en: Increase the overall depth.}
    mend: [h]
    examples:
      - {given: {d: 20 cm, h: 25 cm}, expect: pass, ratio: 1}
      - {given: {d: 20 cm, h: 24 cm}, expect: fail, ratio: 1.0417}
