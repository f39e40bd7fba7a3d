# The strut, the anchored steel, the bearing and the bond at a support.
# Its user defines the materials, `at`, Vu, Mu, b0, d and bars.
for: supports
inputs:
  bearing:
    label: {fr: profondeur d'appui utile, en: useful bearing length}
    help: {fr: Largeur de l'appui moins l'enrobage et 2 cm., en: The support's width less the cover and 2 cm.}
    symbol: a
    unit: cm
    positive: true
    range: [1 cm, 500 cm]
    step: 1 cm
    aliases: [profondeur d'appui, longueur d'appui]
  reaction:
    label: {fr: réaction ultime de l'appui intermédiaire, en: ultimate reaction of the inner support}
    symbol: R_u
    unit: kN
    range: [0 kN, 100000 kN]
    when: at == "inner_support"
    default: 2*abs(Vu)
    aliases: [Ru, réaction d'appui]
  bars_anchored:
    label: {fr: armatures inférieures ancrées sur l'appui, en: bottom bars anchored over the support}
    kind: bars
    aliases: [armatures ancrées, aciers ancrés, anchored bars]

quantities:
  at_end:
    label: {fr: appui de rive à vérifier, en: end support to check}
    formula: at == "end_support"
  at_inner:
    label: {fr: appui intermédiaire à vérifier, en: inner support to check}
    formula: at == "inner_support"
  M_relief:
    label: {fr: moment sur appui qui comprime la fibre inférieure, en: support moment that compresses the bottom face}
    symbol: M_a
    unit: kN.m
    when: at_inner
    formula: abs(Mu)
  bars_support:
    label: {fr: armatures tendues sur l'appui, en: tension bars at the support}
    formula: bars
  Vu_strut:
    label: {fr: effort tranchant limite de la bielle d'appui, en: shear force that the support strut can carry}
    symbol: V_u,lim
    unit: kN
    article: "A.5.1,313"
    sourcing: S
    formula: 0.4*min(bearing, 0.9*d)*b0*fc28/gamma_b
  As_support:
    label: {fr: acier inférieur à ancrer sur l'appui, en: bottom steel to anchor over the support}
    symbol: A_s,appui
    unit: cm2
    article: "A.5.1,312; A.5.1,321"
    sourcing: S
    formula: max(0, abs(Vu) - M_relief/(0.9*d))/fsu if at_inner else abs(Vu)/fsu
  sigma_bearing:
    label: {fr: pression moyenne sur l'appui, en: mean pressure on the support}
    symbol: σ_mb
    unit: MPa
    when: at_inner
    formula: reaction/(b0*bearing)
  sigma_bearing_lim:
    label: {fr: pression limite sur l'appui, en: limit of the pressure on the support}
    symbol: σ_mb,lim
    unit: MPa
    article: "A.5.1,322"
    sourcing: S
    when: at_inner
    formula: 1.3*fc28/gamma_b
  tau_se:
    label: {fr: contrainte d'adhérence d'entraînement, en: flexural bond stress}
    symbol: τ_se
    unit: MPa
    article: "A.6.1,3"
    sourcing: S
    formula: abs(Vu)/(0.9*d*perimeter(bars_support))
    valid: perimeter(bars_support) > 0
    reason: {fr: La face tendue n'a pas de barres., en: The tension face has no bars.}
    aliases: [τse]
  tau_se_lim:
    label: {fr: contrainte limite d'entraînement, en: limit of the flexural bond stress}
    symbol: τ_se,lim
    unit: MPa
    article: "A.6.1,3"
    sourcing: S
    formula: psi_s*ft28

example_defaults:
  {type: beam, fc28: 25 MPa, fe: 400 MPa, at: end_support, b: 25 cm, h: 30 cm, d: 28 cm, Mu: -23.17 kN.m, bars: 3HA12}
checks:
  support.strut:
    title: {fr: Compression de la bielle d'appui, en: Compression of the support strut}
    article: "A.5.1,313"
    sourcing: S
    when: at_end or at_inner
    require: abs(Vu) <= Vu_strut
    unit: kN
    remedy: {fr: Allonger l'appui ou élargir l'âme., en: Lengthen the bearing or widen the web.}
    mend: [bearing, b0, b, fc28]
    examples:
      - {given: {Vu: 415 kN, bearing: 40 cm}, expect: pass, values: {Vu_strut: 420 kN}}
      - {given: {Vu: -255 kN, bearing: 15 cm, at: inner_support}, expect: fail, values: {Vu_strut: 250 kN}}
      - {given: {Vu: 100 kN, bearing: 15 cm, at: ~}, expect: missing}
      - {given: {Vu: 100 kN, Mu: 30 kN.m, at: ~}, expect: not_applicable}
  support.steel:
    title: {fr: Armatures inférieures ancrées sur l'appui, en: Bottom steel anchored over the support}
    article: "A.5.1,312; A.5.1,321"
    sourcing: S
    when: at_end or at_inner
    require: As_support == 0 or area(bars_anchored) >= As_support
    unit: cm2
    remedy: {fr: Prolonger et ancrer davantage de barres inférieures., en: Carry more bottom bars over the support and anchor them.}
    mend: [bars_anchored]
    examples:
      - {given: {Vu: 89.05 kN, bars_anchored: 3HA12}, expect: pass, values: {As_support: 2.5602 cm2}}
      - {given: {Vu: 89.05 kN, bars_anchored: 2HA12}, expect: fail}
      - {given: {Vu: 89.05 kN}, expect: missing}
      - {given: {Vu: 89.05 kN, at: inner_support}, expect: pass, note: The moment leaves nothing to anchor.}
  support.bearing:
    title: {fr: Pression sur un appui intermédiaire, en: Pressure on an inner support}
    article: "A.5.1,322"
    sourcing: S
    when: at_inner
    require: sigma_bearing <= sigma_bearing_lim
    remedy: {fr: Agrandir la surface d'appui., en: Enlarge the bearing area.}
    mend: [bearing, b0, b, fc28]
    examples:
      - {given: {at: inner_support, Vu: -400 kN, bearing: 15 cm}, expect: pass, ratio: 0.98462}
      - {given: {at: inner_support, reaction: 825 kN, bearing: 15 cm}, expect: fail, ratio: 1.0154}
      - {given: {reaction: 825 kN, bearing: 15 cm}, expect: not_applicable}
  bond.drive:
    title: {fr: Entraînement des barres tendues, en: Flexural bond of the tension bars}
    article: "A.6.1,3"
    sourcing: S
    when: at_end or at_inner or at == "cantilever"
    require: tau_se <= tau_se_lim
    remedy:
      fr: Augmenter le périmètre des aciers tendus, par des barres plus nombreuses.
      en: Increase the perimeter of the tension steel, with more bars.
    mend: [bars, d]
    examples:
      - {given: {Vu: 89.05 kN}, expect: pass, values: {tau_se: 3.1245 MPa, tau_se_lim: 3.15 MPa}}
      - {given: {Vu: 91 kN, at: cantilever}, expect: fail}
      - {given: {Vu: 91 kN, bars: none}, expect: out_of_scope}
      - {given: {Vu: 91 kN, Mu: 30 kN.m, at: span}, expect: not_applicable}
