# The resisting moment of the steel provided, by strain compatibility.
# Closed forms give it without compression bars; with them the neutral axis is a root.
for: bending_resistance
functions:
  steel_stress_u:
    label: {fr: "contrainte de l'acier à une profondeur donnée, positive en compression", en: "steel stress at a given depth, positive in compression"}
    symbol: σ
    of: {y_n: cm, y_i: cm}
    unit: MPa
    formula: max(-fsu, min(fsu, Es*(y_n - y_i)/max(y_n/0.0035, (d - y_n)/0.01)))
  block_force:
    label: {fr: effort du béton comprimé, en: force of the compressed concrete}
    symbol: N_bc
    of: {y_n: cm}
    unit: kN
    formula: (0.8*y_n*b0 + (b - b0)*min(0.8*y_n, h0))*fbu if flanged else 0.8*y_n*b_c*fbu
  block_moment:
    label: {fr: moment du béton comprimé par rapport aux aciers tendus, en: moment of the compressed concrete about the tension steel}
    symbol: M_bc
    of: {y_n: cm}
    unit: kN.m
    formula: >-
      (0.8*y_n*b0*(d - 0.4*y_n) + (b - b0)*h0*(d - h0/2))*fbu if flanged and 0.8*y_n > h0
      else 0.8*y_n*b_c*fbu*(d - 0.4*y_n)

quantities:
  Asc_counted:
    label: {fr: aciers comprimés pris en compte, en: compression bars counted}
    note:
      fr: La nappe opposée, donnée par bottom ou top, est négligée tant que sa profondeur est inconnue.
      en: The opposite face, given as bottom or top, is neglected while its depth is unknown.
    formula: Asc > 0 and (known(d_c) or given(bars_c) or given(Asc))
  web_resists:
    label: {fr: la table seule n'équilibre pas les aciers en place, en: the flange alone does not balance the steel provided}
    formula: flanged and -As*steel_stress_u(h0/0.8, d) > b*h0*fbu
  N_flange:
    label: {fr: effort des débords, en: force of the overhangs}
    symbol: N_débords
    unit: kN
    formula: (b - b0)*h0*fbu if web_resists else 0
  b_block:
    label: {fr: largeur du rectangle comprimé, en: width of the stress block}
    symbol: b_r
    unit: cm
    formula: b0 if web_resists else b_c
  y_yield:
    label: {fr: axe neutre si les aciers sont plastifiés, en: neutral axis if the steel yields}
    symbol: y_pl
    unit: cm
    formula: (As*fsu - N_flange)/(0.8*b_block*fbu) if web_resists else As*fsu/(0.8*b_c*fbu)
  steel_yields:
    label: {fr: aciers plastifiés sans aciers comprimés, en: steel yields without compression bars}
    formula: y_yield <= alpha_l*d
  N_elastic:
    label: {fr: "effort des aciers supposés élastiques à 3,5 ‰", en: force of the steel taken as elastic at 3.5 ‰}
    symbol: N_él
    unit: kN
    when: not steel_yields
    formula: 0.0035*Es*As
  y_single:
    label: {fr: axe neutre sans aciers comprimés, en: neutral axis without compression bars}
    symbol: y_1
    unit: cm
    formula: >-
      y_yield if steel_yields
      else (sqrt((N_elastic + N_flange)**2 + 3.2*b_block*fbu*N_elastic*d) - N_elastic - N_flange)/(1.6*b_block*fbu)
  Mrd_single:
    label: {fr: moment résistant sans aciers comprimés, en: resisting moment without compression bars}
    symbol: M_Rd,1
    unit: kN.m
    formula: >-
      0.8*y_single*b0*fbu*(d - 0.4*y_single) + N_flange*(d - h0/2) if web_resists
      else 0.8*y_single*b_c*fbu*(d - 0.4*y_single)
  y_rd:
    label: {fr: axe neutre à la rupture, en: neutral axis at failure}
    symbol: y_Rd
    unit: cm
    formula: >-
      root(block_force(y_n) + Asc*steel_stress_u(y_n, d_c) + As*steel_stress_u(y_n, d), y_n, 0*d, d)
      if Asc_counted else y_single
  sigma_sc_rd:
    label: {fr: contrainte des aciers comprimés à la rupture, en: stress of the compression bars at failure}
    symbol: σ_sc,Rd
    unit: MPa
    when: Asc_counted
    formula: steel_stress_u(y_rd, d_c)
  Mrd:
    label: {fr: moment résistant, en: resisting moment}
    symbol: M_Rd
    unit: kN.m
    article: "A.4.3"
    sourcing: S
    note:
      fr: Diagramme rectangulaire de hauteur 0,8 y, pivots A (10 ‰) et B (3,5 ‰), acier élasto-plastique.
      en: Stress block 0.8 y deep, pivots A (10 ‰) and B (3.5 ‰), elastic-plastic steel.
    formula: block_moment(y_rd) + Asc*sigma_sc_rd*(d - d_c) if Asc_counted else Mrd_single
    aliases: [Mru, moment résistant]

example_defaults: {type: beam, fc28: 25 MPa, fe: 500 MPa, b: 30 cm, h: 60 cm, d: 55 cm}
checks:
  bending.elu:
    title: {fr: Résistance en flexion à l'ELU, en: Ultimate bending resistance}
    main: true
    article: "A.4.3"
    sourcing: S
    valid: simple_bending
    reason:
      fr: L'effort normal ou la flexion selon l'autre axe n'est pas négligeable ; en flexion composée, utiliser le type cross_section.
      en: The axial force or the bending about the other axis is significant; for an axial force with bending, use the type cross_section.
    require: abs(Mu) <= Mrd
    unit: kN.m
    remedy:
      fr: Ajouter des aciers tendus ou augmenter la hauteur ; au-delà du moment limite, ajouter des aciers comprimés.
      en: Add tension steel or deepen the section; beyond the limiting moment, add compression steel.
    mend: [bars, As, d, bars_c]
    examples:
      - {given: {Mu: 193 kN.m, bars: 3HA20}, expect: pass, values: {Mrd: 205.62 kN.m}}
      - {given: {Mu: 284 kN.m, bars: 4HA20}, expect: fail, values: {Mrd: 265.38 kN.m}}
      - {given: {Mu: -193 kN.m, bottom: 3HA20, top: 2HA12, d_c: 5 cm}, expect: fail}
      - {given: {Mu: 530 kN.m, bars: 6HA25}, expect: fail, values: {Mrd: 487.04 kN.m}, note: The bars do not yield.}
      - {given: {Mu: 530 kN.m, bars: 6HA25, bars_c: 3HA12}, expect: missing}
      - {given: {Mu: 530 kN.m, bars: 6HA25, Asc: 3 cm2}, expect: missing}
      - {given: {Mu: 193 kN.m, bottom: 3HA20, top: 2HA12}, expect: pass, values: {Mrd: 205.62 kN.m}, note: The top bars have no known depth.}
      - {given: {Mu: -284 kN.m, top: 4HA20, bottom: 2HA12}, expect: fail, values: {Mrd: 265.38 kN.m}}
      - {given: {Mu: 193 kN.m, bars: 3HA20, Nu: 300 kN}, expect: out_of_scope}
