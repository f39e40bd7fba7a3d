# The steel that the ultimate moment calls for, with the 0.8y stress block.
for: bending_design
quantities:
  M_design:
    label: {fr: moment de calcul, en: design moment}
    symbol: M_d
    unit: kN.m
    formula: abs(Mu)
  Mtu:
    label: {fr: moment équilibré par la table, en: moment that the flange can carry}
    symbol: M_tu
    unit: kN.m
    article: "A.4.3"
    sourcing: S
    when: tee
    formula: b*h0*fbu*(d - h0/2)
    aliases: [Mtable]
  web_compressed:
    label: {fr: âme comprimée à l'ELU, en: web in compression at the ultimate state}
    formula: flanged and M_design > Mtu and 0.8*alpha_l*d > h0
  M_flange:
    label: {fr: moment repris par les débords, en: moment taken by the overhangs}
    symbol: M_débords
    unit: kN.m
    formula: (b - b0)*h0*fbu*(d - h0/2) if web_compressed else 0
  mu_bu:
    label: {fr: moment réduit, en: reduced moment}
    symbol: μ_bu
    article: "A.4.3"
    sourcing: S
    formula: (M_design - M_flange)/(b0*d**2*fbu) if web_compressed else M_design/(b_c*d**2*fbu)
    aliases: [μ, μu, μb, μbu, moment réduit]
  doubly_reinforced:
    label: {fr: aciers comprimés nécessaires, en: compression steel needed}
    formula: mu_bu > mu_l
  alpha_u:
    label: {fr: profondeur relative de l'axe neutre, en: relative depth of the neutral axis}
    symbol: α_u
    article: "A.4.3"
    sourcing: S
    formula: alpha_l if doubly_reinforced else 1.25*(1 - sqrt(1 - 2*mu_bu))
    aliases: [α, αu]
  pivot:
    label: {fr: pivot, en: pivot}
    article: "A.4.3,3"
    sourcing: S
    formula: '"A" if alpha_u <= 3.5/(3.5 + 10) else "B"'
  z:
    label: {fr: bras de levier, en: lever arm}
    symbol: z
    unit: cm
    formula: d*(1 - 0.4*alpha_u)
    aliases: [zu, zb, bras de levier]
  M_limit:
    label: {fr: moment limite sans aciers comprimés, en: limiting moment without compression steel}
    symbol: M_l
    unit: kN.m
    formula: mu_l*b0*d**2*fbu if web_compressed else mu_l*b_c*d**2*fbu
    aliases: [Ml, MR]
  M_residual:
    label: {fr: moment résiduel, en: residual moment}
    symbol: M_rés
    unit: kN.m
    formula: M_design - M_flange - M_limit if doubly_reinforced else 0
    aliases: [Mrés, ΔM]
  epsilon_sc:
    label: {fr: raccourcissement des aciers comprimés, en: strain of the compression steel}
    symbol: ε_sc
    when: doubly_reinforced
    formula: 0.0035*(alpha_l*d - d_c)/(alpha_l*d)
    valid: d_c < alpha_l*d
    reason:
      fr: Les aciers comprimés sont sous l'axe neutre ; il faut augmenter la section.
      en: The compression bars lie below the neutral axis; the section must be larger.
    aliases: [εsc]
  sigma_sc_u:
    label: {fr: contrainte des aciers comprimés à l'ELU, en: ultimate stress of the compression steel}
    symbol: σ_sc,u
    unit: MPa
    when: doubly_reinforced
    formula: min(fsu, Es*epsilon_sc)
  Asc_elu:
    label: {fr: acier comprimé nécessaire à l'ELU, en: compression steel needed at the ultimate state}
    symbol: A_sc,u
    unit: cm2
    article: "A.4.3"
    sourcing: S
    formula: M_residual/((d - d_c)*sigma_sc_u) if doubly_reinforced else 0
    aliases: [Ascu]
  As_flange:
    label: {fr: acier équilibrant les débords, en: steel that balances the overhangs}
    symbol: A_s0
    unit: cm2
    formula: M_flange/((d - h0/2)*fsu) if web_compressed else 0
  As_1:
    label: {fr: acier équilibrant le béton du rectangle, en: steel that balances the concrete of the rectangle}
    symbol: A_s1
    unit: cm2
    formula: >-
      M_limit/(z*fsu) if doubly_reinforced
      else (M_design - M_flange)/(z*fsu) if web_compressed
      else M_design/(z*fsu)
    aliases: [Ast1]
  As_2:
    label: {fr: acier équilibrant les aciers comprimés, en: steel that balances the compression bars}
    symbol: A_s2
    unit: cm2
    formula: M_residual/((d - d_c)*fsu) if doubly_reinforced else 0
    aliases: [Ast2]
  As_elu:
    label: {fr: acier tendu nécessaire à l'ELU, en: tension steel needed at the ultimate state}
    symbol: A_s,u
    unit: cm2
    article: "A.4.3"
    sourcing: S
    formula: As_flange + As_1 + As_2 if web_compressed or doubly_reinforced else M_design/(z*fsu)
    aliases: [Au, Asu]
  M_residual_max:
    label: {fr: plus grand moment confié aux aciers comprimés, en: largest moment left to the compression steel}
    symbol: M_rés,max
    unit: kN.m
    when: doubly_reinforced
    formula: 0.4*M_design

example_defaults: {type: beam, fc28: 25 MPa, fe: 500 MPa, b: 30 cm, h: 60 cm, d: 55 cm}
checks:
  bending.compression_share:
    title: {fr: Part du moment reprise par les aciers comprimés, en: Share of the moment taken by compression steel}
    article: "B.6.6,1"
    sourcing: S, R
    note:
      fr: La règle des 40 % vient des cours ; le numéro d'article est cité de mémoire.
      en: The 40 % rule comes from courses; the article number is recalled.
    when: doubly_reinforced
    require: M_residual <= M_residual_max
    remedy: {fr: Augmenter la hauteur ou la largeur de la section., en: Make the section deeper or wider.}
    mend: [d, b, fc28]
    examples:
      - {given: {Mu: 790 kN.m}, expect: pass}
      - {given: {Mu: 805 kN.m}, expect: fail}
      - {given: {Mu: 470 kN.m}, expect: not_applicable}
