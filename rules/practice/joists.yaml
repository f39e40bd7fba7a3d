# Depth of a joist floor.
for: joist

checks:
  practice.joist_depth:
    title: {fr: "Hauteur du plancher d'au moins L/22,5", en: Floor depth of at least L/22.5}
    article: Prédimensionnement
    sourcing: S
    severity: advice
    require: h >= span/22.5
    unit: cm
    remedy: {fr: Prendre des entrevous plus hauts., en: Use deeper infill blocks.}
    mend: [h]
    examples:
      - {given: {h: 20 cm, span: 4.5 m}, expect: pass, ratio: 1}
      - {given: {h: 20 cm, span: 4.6 m}, expect: fail, ratio: 1.0222}
