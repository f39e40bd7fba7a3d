# Thickness of a slab panel for its span, and under a lift.
for: slab

inputs:
  continuous:
    label: {fr: dalle continue sur ses appuis, en: slab continuous over its supports}
    help: {fr: "Par défaut, si k_span < 1 et que le panneau n'est pas isolé.", en: By default where k_span < 1 and the panel is not isolated.}
    aliases: [continue, dalle continue]
    kind: boolean
    default: k_span < 1 and not isolated
  lift:
    label: {fr: dalle portant la machinerie d'un ascenseur, en: slab carries a lift's machinery}
    aliases: [ascenseur]
    kind: boolean

quantities:
  h_span:
    label: {fr: épaisseur conseillée pour la portée, en: thickness advised for the span}
    symbol: h_l
    formula: lx/20 if not continuous else lx/40 if two_way else lx/30
    unit: cm
    sourcing: S

example_defaults: {type: slab, lx: 4.2 m, ly: 6 m, h: 14 cm}
checks:
  practice.slab_thickness:
    title: {fr: Épaisseur de dalle selon la portée, en: Slab thickness for the span}
    article: &sizing Prédimensionnement
    sourcing: S
    severity: advice
    require: h >= h_span
    remedy: &thicken {fr: Épaissir la dalle., en: Thicken the slab.}
    mend: [h]
    examples:
      - {given: {}, expect: fail, ratio: 1.5}
      - {given: {k_span: 0.97}, expect: pass, ratio: 0.75}
      - {given: {k_span: 0.85, isolated: true}, expect: fail, ratio: 1.5}
      - {given: {continuous: true, ly: 12 m}, expect: pass, ratio: 1}
  practice.lift_slab:
    title: {fr: Dalle de machinerie d'au moins 12 cm, en: Lift machine slab of at least 12 cm}
    article: *sizing
    sourcing: S
    severity: advice
    when_given: [lift]
    when: lift
    require: h >= 12*cm
    remedy: *thicken
    mend: [h]
    examples:
      - {given: {lift: true}, expect: pass, ratio: 0.85714}
      - {given: {lift: true, h: 10 cm}, expect: fail, ratio: 1.2}
      - {given: {lift: false, h: 10 cm}, expect: not_applicable}
