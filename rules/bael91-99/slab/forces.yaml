# Moments and shear in a metre of slab panel: those of the uniform load, then the totals.
for: slab

inputs:
  Vu:
    replaces: true
    help: {fr: "À défaut, déduit des charges.", en: "If not given, derived from the loads."}
    formula: V_uniform + V_point if point_loaded else V_uniform
    ask: sources

quantities:
  qu:
    label: {fr: charge ultime, en: ultimate load}
    symbol: q_u
    formula: p_elu
    unit: kN/m2
    valid: p_elu >= 0
    reason: &uplift
      fr: La charge résultante soulève la dalle ; vérifier ses sections comme des bandes (strip).
      en: The net load lifts the slab; check its sections as strips.
  qser:
    label: {fr: charge de service, en: service load}
    symbol: q_ser
    aliases: [qs]
    formula: p_els
    unit: kN/m2
    valid: p_els >= 0
    reason: *uplift
  mu_x:
    label: {fr: coefficient μx à l'ELU, en: ultimate coefficient μx}
    symbol: μ_x
    aliases: [μx]
    when: two_way
    formula: interp(mu_x_ultimate, rho)
    article: E.3
    sourcing: C
  mu_y:
    label: {fr: coefficient μy à l'ELU, en: ultimate coefficient μy}
    symbol: μ_y
    aliases: [μy]
    when: two_way
    formula: interp(mu_y_ultimate, rho)
    article: E.3
    sourcing: C
  mu_x_ser:
    label: {fr: coefficient μx à l'ELS, en: service coefficient μx}
    symbol: μ_x,ser
    when: two_way
    formula: interp(mu_x_service, rho)
    article: E.3
    sourcing: C
  mu_y_ser:
    label: {fr: coefficient μy à l'ELS, en: service coefficient μy}
    symbol: μ_y,ser
    when: two_way
    formula: interp(mu_y_service, rho)
    article: E.3
    sourcing: C
  M0x:
    label: {fr: "moment ultime de la charge répartie, petite portée", en: "ultimate moment of the uniform load, short way"}
    symbol: M_0x
    formula: mu_x*qu*b0*lx**2 if two_way else qu*b0*lx**2/8
    unit: kN.m
  M0y:
    label: {fr: "moment ultime de la charge répartie, grande portée", en: "ultimate moment of the uniform load, long way"}
    symbol: M_0y
    formula: mu_y*M0x if two_way else 0
    unit: kN.m
  M0x_ser:
    label: {fr: "moment de service de la charge répartie, petite portée", en: "service moment of the uniform load, short way"}
    symbol: M_0x,ser
    formula: mu_x_ser*qser*b0*lx**2 if two_way else qser*b0*lx**2/8
    unit: kN.m
  M0y_ser:
    label: {fr: "moment de service de la charge répartie, grande portée", en: "service moment of the uniform load, long way"}
    symbol: M_0y,ser
    formula: mu_y_ser*M0x_ser if two_way else 0
    unit: kN.m
  V_uniform:
    label: {fr: effort tranchant de la charge répartie, en: shear force of the uniform load}
    symbol: V_q
    formula: qu*b0*lx/(2 + rho) if two_way else qu*b0*lx/2
    unit: kN
  Mx:
    label: {fr: "moment isostatique ultime, petite portée", en: "ultimate simply supported moment, short way"}
    symbol: M_x
    formula: M0x + Mx_point if point_loaded else M0x
    unit: kN.m
  My:
    label: {fr: "moment isostatique ultime, grande portée", en: "ultimate simply supported moment, long way"}
    symbol: M_y
    formula: M0y + My_point if point_loaded else M0y
    unit: kN.m
  Mx_ser:
    label: {fr: "moment isostatique de service, petite portée", en: "simply supported moment in service, short way"}
    symbol: M_x,ser
    formula: M0x_ser + Mx_point_ser if point_loaded else M0x_ser
    unit: kN.m
  My_ser:
    label: {fr: "moment isostatique de service, grande portée", en: "simply supported moment in service, long way"}
    symbol: M_y,ser
    formula: M0y_ser + My_point_ser if point_loaded else M0y_ser
    unit: kN.m
  Mu_edge:
    label: {fr: moment ultime sur appui, en: ultimate moment at the supports}
    note: {fr: Le même sur les quatre rives., en: The same on all four edges.}
    symbol: M_a,u
    formula: -k_support*max(Mx, My) if point_loaded else -k_support*Mx
    unit: kN.m
  Mser_edge:
    label: {fr: moment de service sur appui, en: service moment at the supports}
    symbol: M_a,ser
    formula: -k_support*max(Mx_ser, My_ser) if point_loaded else -k_support*Mx_ser
    unit: kN.m
