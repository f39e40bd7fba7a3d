# Moments, shears and reactions of a continuous beam under one combination, by each of the three methods.
for: continuous_forces

inputs:
  g_comb:
    label: {fr: charge permanente de la combinaison, en: permanent load in the combination}
    symbol: g
    unit: kN/m
    list: true
  q_comb:
    label: {fr: charge d'exploitation de la combinaison, en: imposed load in the combination}
    symbol: q
    unit: kN/m
    list: true

functions:
  peak_moment:
    label: {fr: plus grand moment d'une travée, en: largest moment in a span}
    symbol: M_max
    of: {M_0: kN.m, M_w: kN.m, M_e: kN.m}
    formula: >-
      M_0 + (M_w + M_e) / 2 + (M_e - M_w)**2 / (16 * M_0)
      if abs(M_e - M_w) < 4 * M_0 else max(M_w, M_e)
    unit: kN.m
  caquot_moment:
    label: {fr: moments sur appuis de Caquot, en: Caquot's support moments}
    symbol: M_Caquot
    of: {q_w: kN/m, q_e: kN/m}
    formula: >-
      -restrained * ([0*kN*m2, q_w * l_reduced**3 / inertia] + [q_e * l_reduced**3 / inertia, 0*kN*m2]) / caquot_divisor
    unit: kN.m

quantities:
  p:
    label: {fr: charge d'une travée chargée, en: load on a loaded span}
    article: "A.3.3"
    sourcing: S
    formula: g_comb + q_comb
    unit: kN/m
  M0:
    label: {fr: moments isostatiques, en: simply supported moments}
    symbol: M_0
    formula: p * spans**2 / 8
    unit: kN.m
  V0:
    label: {fr: efforts tranchants isostatiques, en: simply supported shears}
    symbol: V_0
    formula: p * spans / 2
    unit: kN
  load_term:
    label: {fr: second membre des équations des trois moments, en: right-hand side of the three-moment equations}
    symbol: R
    when: method == "three_moments"
    formula: -2 * ([0*kN*m2, M0 * flexibility] + [M0 * flexibility, 0*kN*m2]) / m
    unit: kN.m
  M_elastic:
    label: {fr: solution des équations des trois moments, en: solution of the three-moment equations}
    symbol: M_él
    article: "A.3.2"
    sourcing: S
    note:
      fr: Toutes les travées sont chargées et rien n'est redistribué ; ce n'est pas une enveloppe.
      en: All spans are loaded and nothing is redistributed; this is not an envelope.
    formula: >-
      tridiagonal(restrained * [0, flexibility / m], 2 * ([0, flexibility / m] + [flexibility / m, 0]),
      restrained * [flexibility / m, 0], restrained * load_term)
    unit: kN.m
  M_support:
    label: {fr: moments sur appuis, en: support moments}
    symbol: M_a
    aliases: [Ma, moments sur appuis]
    article: "B.6.2 ; Annexes E.1, E.2"
    sourcing: S, C, R
    valid:
      - require: method == "three_moments" or ends == "simple"
        reason:
          fr: Les méthodes forfaitaire et de Caquot supposent des appuis de rive simples.
          en: The forfaitaire and Caquot methods assume simple end supports.
      - require: method != "forfaitaire" or not forfaitaire_excluded
        reason:
          fr: Une condition de la méthode forfaitaire n'est pas remplie.
          en: A condition of the forfaitaire method is not met.
    formula: >-
      M_elastic if method == "three_moments" else caquot_moment(p, p) if method == "caquot"
      else -k_supports * max([0*kN*m, M0], [M0, 0*kN*m])
    unit: kN.m
  M_left:
    label: {fr: moments à gauche de chaque travée chargée, en: moments at the left of each loaded span}
    symbol: M_w
    note:
      fr: Selon Caquot, les travées voisines sont déchargées.
      en: In Caquot's method the neighbouring spans are unloaded.
    formula: caquot_moment(g_comb, p)[:-1] if method == "caquot" and ends == "simple" else M_support[:-1]
    unit: kN.m
  M_right:
    label: {fr: moments à droite de chaque travée chargée, en: moments at the right of each loaded span}
    symbol: M_e
    formula: caquot_moment(p, g_comb)[1:] if method == "caquot" and ends == "simple" else M_support[1:]
    unit: kN.m
  M_span:
    label: {fr: moments maximaux en travée, en: largest span moments}
    symbol: M_t
    aliases: [Mt, moments en travée]
    article: "B.6.2 ; Annexes E.1, E.2"
    sourcing: S, C, R
    formula: >-
      max(k_total * M0 + (M_left + M_right) / 2, k_span_min * M0)
      if method == "forfaitaire" and size(spans) > 1 else peak_moment(M0, M_left, M_right)
    unit: kN.m
  M_span_min:
    label: {fr: "moments en travée déchargée, entre voisines chargées", en: span moments when only the neighbours are loaded}
    symbol: M_t,min
    article: "Annexe E.2"
    sourcing: R
    when: method == "caquot" and ends == "simple"
    formula: peak_moment(g_comb * spans**2 / 8, caquot_moment(p, g_comb)[:-1], caquot_moment(g_comb, p)[1:])
    unit: kN.m
  V_left:
    label: {fr: efforts tranchants à gauche de chaque travée, en: shears at the left of each span}
    symbol: V_w
    aliases: [Vw]
    note:
      fr: En méthode forfaitaire, la continuité ne réduit jamais l'effort tranchant isostatique.
      en: In the forfaitaire method, continuity never lowers the simply supported shear.
    formula: >-
      V0 + max(M_right - M_left, 0) / spans if method == "forfaitaire" else V0 + (M_right - M_support[:-1]) / spans
    unit: kN
  V_right:
    label: {fr: efforts tranchants à droite de chaque travée, en: shears at the right of each span}
    symbol: V_e
    aliases: [Ve]
    formula: >-
      -V0 + min(M_right - M_left, 0) / spans if method == "forfaitaire" else -V0 + (M_support[1:] - M_left) / spans
    unit: kN
  R_support:
    label: {fr: réactions d'appui, en: support reactions}
    symbol: R_a
    aliases: [réactions]
    formula: "[V_left, 0*kN] - [0*kN, V_right]"
    unit: kN
