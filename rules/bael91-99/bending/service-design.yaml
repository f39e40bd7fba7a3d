# The steel that the service moment calls for where cracking is harmful. Builds on `bending_service`.
for: bending_service_design
functions:
  compressed_static:
    label: {fr: moment statique du béton comprimé, en: first moment of the compressed concrete}
    symbol: S_b
    of: {y_n: cm}
    unit: cm3
    formula: (b*y_n**2 - (b - b0)*max(y_n - h0, 0)**2)/2
  compressed_inertia:
    label: {fr: inertie du béton comprimé, en: second moment of the compressed concrete}
    symbol: I_b
    of: {y_n: cm}
    unit: cm4
    formula: (b*y_n**3 - (b - b0)*max(y_n - h0, 0)**3)/3
  tee_lever:
    label: {fr: bras de levier d'une section en T, en: lever arm of a T section}
    symbol: z_T
    of: {y_n: cm}
    unit: cm
    formula: d_ser - y_n + compressed_inertia(y_n)/compressed_static(y_n)

quantities:
  alpha_lim:
    label: {fr: axe neutre relatif aux contraintes limites, en: relative neutral axis at both stress limits}
    symbol: ᾱ
    when: cracking != "FPP"
    formula: n*sigma_bc_lim/(n*sigma_bc_lim + sigma_s_lim)
    aliases: [alpha_bar]
  y_lim:
    label: {fr: axe neutre aux contraintes limites, en: neutral axis at both stress limits}
    symbol: ȳ
    unit: cm
    formula: alpha_lim*d_ser
  z_lim:
    label: {fr: bras de levier aux contraintes limites, en: lever arm at both stress limits}
    symbol: z̄
    unit: cm
    formula: tee_lever(y_lim) if flanged_ser else d_ser*(1 - alpha_lim/3)
  Mrb:
    label: {fr: moment résistant du béton en service, en: service moment that the concrete can carry}
    symbol: M_rb
    unit: kN.m
    article: "A.4.5"
    sourcing: S
    formula: compressed_static(y_lim)/y_lim*sigma_bc_lim*z_lim if flanged_ser else b_ser*y_lim*sigma_bc_lim*z_lim/2
    aliases: [Mrsb]
  doubly_reinforced_ser:
    label: {fr: aciers comprimés nécessaires en service, en: compression steel needed in service}
    formula: abs(Mser) > Mrb
  lambda_els:
    label: {fr: paramètre de l'équation du troisième degré, en: parameter of the cubic equation}
    symbol: λ_ser
    when: not doubly_reinforced_ser
    formula: 1 + 2*n*abs(Mser)/(b_ser*d_ser**2*sigma_s_lim)
  alpha_rectangle:
    label: {fr: axe neutre relatif du rectangle en service, en: relative neutral axis of the rectangle in service}
    symbol: α_rect
    formula: 1 + 2*sqrt(lambda_els)*cos(240*deg + acos(lambda_els**(-1.5))/3)
  z_els:
    label: {fr: bras de levier en service, en: lever arm in service}
    symbol: z_ser
    unit: cm
    formula: >-
      tee_lever(root(sigma_s_lim*compressed_static(y_n)*tee_lever(y_n) - n*abs(Mser)*(d_ser - y_n), y_n, h0/2, d_ser))
      if flanged_ser and alpha_rectangle*d_ser > h0 else d_ser*(1 - alpha_rectangle/3)
  sigma_sc_els:
    label: {fr: contrainte des aciers comprimés aux contraintes limites, en: compression steel stress at both stress limits}
    symbol: σ_sc,ser
    unit: MPa
    when: doubly_reinforced_ser
    formula: n*sigma_bc_lim*(y_lim - d_c_ser)/y_lim
    valid: d_c_ser < y_lim
    reason:
      fr: Les aciers comprimés sont sous l'axe neutre ; il faut augmenter la section.
      en: The compression bars lie below the neutral axis; the section must be larger.
  Asc_els:
    label: {fr: acier comprimé nécessaire à l'ELS, en: compression steel needed in service}
    symbol: A_sc,ser
    unit: cm2
    article: "A.4.5"
    sourcing: S
    formula: (abs(Mser) - Mrb)/((d_ser - d_c_ser)*sigma_sc_els) if doubly_reinforced_ser else 0
  As_els:
    label: {fr: acier tendu nécessaire à l'ELS, en: tension steel needed in service}
    symbol: A_s,ser
    unit: cm2
    article: "A.4.5,3"
    sourcing: S
    formula: >-
      (Mrb/z_lim + (abs(Mser) - Mrb)/(d_ser - d_c_ser))/sigma_s_lim if doubly_reinforced_ser
      else abs(Mser)/(z_els*sigma_s_lim)
    accepts: [As_els_simple]
    aliases: [Aser]
  As_els_simple:
    label: {fr: "acier tendu à l'ELS, bras de levier simplifié", en: "tension steel in service, simplified lever arm"}
    symbol: A_s,ser,simpl
    unit: cm2
    article: "A.4.5,3"
    sourcing: S
    when: not doubly_reinforced_ser
    formula: abs(Mser)/(d_ser*(1 - alpha_lim/3)*sigma_s_lim)
