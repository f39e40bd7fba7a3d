# Proportions and economy of a beam.
for: beam

example_defaults: {type: beam, fc28: 25 MPa, fe: 400 MPa, span: 6 m, b: 25 cm, h: 50 cm, d: 45 cm}
checks:
  practice.beam_depth:
    title: {fr: Hauteur de poutre entre L/15 et L/10, en: Beam depth between L/15 and L/10}
    article: &sizing Prédimensionnement
    sourcing: S
    severity: advice
    when: not (given(at) and at == "cantilever")
    require: span/15 <= h <= span/10
    unit: cm
    remedy: {fr: Ramener la hauteur entre L/15 et L/10., en: Bring the depth between L/15 and L/10.}
    mend: [h]
    examples:
      - {given: {h: 60 cm}, expect: pass, ratio: 1}
      - {given: {h: 61 cm}, expect: fail, ratio: 1.0167}
      - {given: {h: 39 cm, d: 35 cm}, expect: fail, ratio: 1.0256}
      - {given: {at: cantilever}, expect: not_applicable}
  practice.beam_width:
    title: {fr: "Largeur de poutre entre 0,4 h et 0,7 h", en: Beam width between 0.4 h and 0.7 h}
    article: *sizing
    sourcing: S
    severity: advice
    require: 0.4*h <= b0 <= 0.7*h
    unit: cm
    remedy: {fr: "Ramener la largeur de l'âme entre 0,4 h et 0,7 h.", en: Bring the web width between 0.4 h and 0.7 h.}
    mend: [b, b0]
    examples:
      - {given: {b: 35 cm}, expect: pass, ratio: 1}
      - {given: {b: 36 cm}, expect: fail, ratio: 1.0286}
      - {given: {b: 80 cm, b0: 19.5 cm, h0: 10 cm}, expect: fail, ratio: 1.0256}
  practice.beam_economy:
    title: {fr: Section économique en flexion, en: Economical section in bending}
    article: *sizing
    sourcing: S
    note:
      fr: En deçà de α = 0,167 le béton travaille mal ; au-delà de αl il faut des aciers comprimés.
      en: Below α = 0.167 the concrete is underused; beyond αl compression steel is needed.
    severity: advice
    require: alpha_u >= 0.167 and mu_bu <= mu_l
    remedy:
      fr: Réduire la section si α est faible ; l'augmenter si μ dépasse μl.
      en: Make the section smaller where α is low, and larger where μ exceeds μl.
    mend: [d, b]
    examples:
      - {given: {Mu: 91 kN.m}, expect: pass}
      - {given: {Mu: 88 kN.m}, expect: fail}
      - {given: {Mu: 278 kN.m}, expect: pass}
      - {given: {Mu: 285 kN.m}, expect: fail}
