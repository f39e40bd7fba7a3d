# The balcony: a cantilever strip, its bars on top. Its forces are magnitudes.
types:
  balcony:
    label: {fr: balcon, en: balcony}
    aliases: [balcon, balcons, dalle en console, auvent]
    per: 1 m

for: balcony
uses:
  - area_loads
  - {group: slab_weight, when: given(G) or not given(Mu)}
  - group: slab_strip
    bind: {at: '"cantilever"', hogging: "true", sign_reversed: "false", bottom: no_bars, M0: abs(Mser)}

inputs:
  G_tip:
    label: {fr: charge permanente en bout de console, en: permanent load at the tip}
    help: {fr: Poids du garde-corps ; 0 kN/m s'il n'y en a pas., en: The weight of the balustrade; 0 kN/m where there is none.}
    symbol: G_1
    aliases: [garde-corps, poids du garde-corps, charge en bout]
    unit: kN
    range: [0 kN, 200 kN]
  Q_handrail:
    label: {fr: poussée horizontale sur la main courante, en: horizontal load on the handrail}
    symbol: Q_mc
    aliases: [main courante, handrail]
    unit: kN
    range: [0 kN, 20 kN]
    when: not given(handrail_height)
    default: 0 kN/m
  handrail_height:
    label: {fr: hauteur de la main courante, en: height of the handrail}
    symbol: h_mc
    aliases: [hauteur main courante, hauteur du garde-corps]
    unit: m
    range: [0.1 m, 3 m]
  G_j:
    label: {fr: charge permanente à la pose des revêtements fragiles, en: permanent load when the brittle finishes are laid}
    help: {fr: "Sans le garde-corps ; sert au calcul de la flèche nuisible.", en: "Without the balustrade; gives the harmful deflection."}
    symbol: j
    unit: kN/m2
    range: [0 kN/m2, 300 kN/m2]
  Mu:
    replaces: true
    help: &from_loads {fr: "À défaut, déduit des charges. Le signe est indifférent.", en: "If not given, derived from the loads. Its sign does not matter."}
    formula: qu*b*span**2/2 + Gu_tip*span + Mu_handrail
    ask: sources
  Mser:
    replaces: true
    help: *from_loads
    formula: p_els*b*span**2/2 + G_tip*span + M_handrail
    ask: sources
  Vu:
    replaces: true
    help: *from_loads
    formula: qu*b*span + Gu_tip
    ask: sources
  Mg:
    replaces: true
    when: not given(Mser)
    formula: G_slab*b*span**2/2 + G_tip*span
  Mj:
    replaces: true
    when: not given(Mser)
    formula: G_j*b*span**2/2

quantities:
  qu:
    label: {fr: charge ultime, en: ultimate load}
    symbol: q_u
    formula: p_elu
    unit: kN/m2
    valid: min(p_elu, p_els) >= 0
    reason:
      fr: La charge résultante soulève le balcon ; vérifier sa section comme une bande (strip).
      en: The net load lifts the balcony; check its section as a strip.
  Gu_tip:
    label: {fr: charge ultime en bout de console, en: ultimate load at the tip}
    symbol: G_1u
    formula: G_tip if situation == "accidental" else gamma_G*G_tip
    unit: kN
  M_handrail:
    label: {fr: moment de service dû à la main courante, en: service moment of the handrail load}
    symbol: M_mc
    formula: Q_handrail*handrail_height if Q_handrail > 0 else 0
    unit: kN.m
  Mu_handrail:
    label: {fr: moment ultime dû à la main courante, en: ultimate moment of the handrail load}
    symbol: M_mc,u
    formula: psi_1*M_handrail if situation == "accidental" else gamma_Q*M_handrail
    unit: kN.m
