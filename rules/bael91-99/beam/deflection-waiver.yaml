# The three conditions under which the deflection need not be computed.
for: deflection
inputs:
  M0:
    label: {fr: moment isostatique de service, en: simply supported moment in service}
    symbol: M_0
    unit: kN.m
    range: [0 kN.m, 100000 kN.m]
    aliases: [M0ser, moment isostatique]

quantities:
  depth_ratio:
    label: {fr: rapport de la hauteur à la portée, en: depth over span}
    symbol: h/l
    formula: h/span
  depth_ratio_min:
    label: {fr: rapport minimal pour la dispense, en: least ratio for the waiver}
    symbol: (h/l)_min
    formula: 1/16
  depth_ratio_moment:
    label: {fr: rapport minimal selon le moment en travée, en: least ratio for the span moment}
    symbol: (h/l)_M
    formula: abs(Mser)/(10*M0)
    valid: M0 > 0
    reason: {fr: Le moment isostatique est nul., en: The simply supported moment is zero.}
  rho_s:
    label: {fr: pourcentage d'acier tendu, en: tension steel ratio}
    symbol: ρ
    formula: As_ser/(b0*d_ser)
  rho_s_max:
    label: {fr: pourcentage maximal pour la dispense, en: largest steel ratio for the waiver}
    symbol: ρ_max
    formula: 4.2*MPa/fe
  deflection_waived:
    label: {fr: dispense du calcul de la flèche, en: deflection need not be computed}
    article: "B.6.5,1"
    sourcing: S
    formula: >-
      at != "cantilever" and depth_ratio >= depth_ratio_min
      and depth_ratio >= depth_ratio_moment and rho_s <= rho_s_max
