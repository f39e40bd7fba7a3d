# Thickness of a balcony.
for: balcony

checks:
  practice.balcony_thickness:
    title: {fr: Épaisseur de balcon d'au moins L/10, en: Balcony thickness of at least L/10}
    article: Prédimensionnement
    sourcing: S
    severity: advice
    require: h >= span/10
    unit: cm
    remedy: {fr: Épaissir le balcon., en: Thicken the balcony.}
    mend: [h]
    examples:
      - {given: {h: 15 cm, span: 1.2 m}, expect: pass, ratio: 0.8}
      - {given: {h: 15 cm, span: 1.6 m}, expect: fail, ratio: 1.0667}
