# The continuous beam: its spans, loads and method, and its forces at both limit states.
types:
  continuous_beam:
    label: {fr: poutre continue, en: continuous beam}
    aliases: [poutre continue, poutrelle continue]
    uses:
      - materials
      - group: continuous_forces
        bind: {g_comb: gamma_G * G, q_comb: gamma_Q * Q}
      - group: continuous_forces
        as: els
        label: {fr: ELS, en: SLS}
        bind: {g_comb: G, q_comb: Q}

for: continuous_beam

inputs:
  spans:
    label: {fr: "portées, de gauche à droite", en: "spans, from left to right"}
    symbol: l
    aliases: [portées, travées]
    unit: m
    list: true
    range: [0.2 m, 60 m]
  G:
    label: {fr: charge permanente, en: permanent load}
    help: {fr: "Une valeur, ou une par travée ; poids propre compris.", en: "One value, or one a span; self-weight included."}
    aliases: [charge permanente]
    unit: kN/m
    list: true
    positive: true
    range: [0 kN/m, 2000 kN/m]
  Q:
    label: {fr: charge d'exploitation, en: imposed load}
    help: {fr: "Une valeur, ou une par travée.", en: "One value, or one a span."}
    aliases: [charge d'exploitation, surcharge]
    unit: kN/m
    list: true
    range: [0 kN/m, 2000 kN/m]
  method:
    label: {fr: méthode de calcul, en: method of analysis}
    aliases: [méthode]
    choices:
      three_moments:
        label: {fr: trois moments, en: three moments}
        aliases: [trois moments, 3 moments, Clapeyron, RDM]
      caquot:
        label: Caquot
      forfaitaire:
        label: {fr: forfaitaire, en: forfaitaire (fixed coefficients)}
  ends:
    label: {fr: appuis de rive, en: end supports}
    aliases: [appuis de rive, extrémités, rives]
    default: simple
    choices:
      simple:
        label: {fr: appuis simples, en: simply supported}
        aliases: [simples, appuis simples, articulés, pinned]
      fixed:
        label: {fr: encastrés, en: fixed}
        aliases: [encastré, encastrés]
      fixed_left:
        label: {fr: encastré à gauche seulement, en: fixed on the left only}
        aliases: [encastré à gauche]
      fixed_right:
        label: {fr: encastré à droite seulement, en: fixed on the right only}
        aliases: [encastré à droite]
  inertia:
    label: {fr: inerties relatives des travées, en: relative inertias of the spans}
    help: {fr: "Des nombres sans unité, un par travée : seuls leurs rapports comptent.", en: "Pure numbers, one a span: only their ratios matter."}
    symbol: I
    aliases: [inertie, inerties]
    list: true
    positive: true
    default: 1

constraints:
  permanent_loads:
    require: size(G) == 1 or size(G) == size(spans)
    field: G
    message: {fr: "Donner une seule valeur de G, ou une par travée.", en: "Give one value of G, or one a span."}
  imposed_loads:
    require: size(Q) == 1 or size(Q) == size(spans)
    field: Q
    message: {fr: "Donner une seule valeur de Q, ou une par travée.", en: "Give one value of Q, or one a span."}
  inertias:
    require: size(inertia) == 1 or size(inertia) == size(spans)
    field: inertia
    message: {fr: "Donner une seule inertie, ou une par travée.", en: "Give one inertia, or one a span."}

quantities:
  main_bars:
    label: {fr: barres principales (aucune ici), en: main bars (none here)}
    formula: no_bars
  support_rank:
    label: {fr: nombre de travées jusqu'à la rive la plus proche, en: spans from each support to the nearer end}
    symbol: r
    formula: min([0, index(spans)], size(spans) - [0, index(spans)])
  restrained:
    label: {fr: "appuis qui reprennent un moment (1) ou non (0)", en: "supports that take a moment (1) or none (0)"}
    symbol: δ
    formula: >-
      [1 if ends in ("fixed", "fixed_left") else 0, min(support_rank[1:-1], 1), 1 if ends in ("fixed", "fixed_right") else 0]
  flexibility:
    label: {fr: souplesse relative des travées, en: relative flexibility of the spans}
    symbol: f
    formula: spans / inertia
    unit: m
  l_reduced:
    label: {fr: portées réduites de Caquot, en: Caquot's reduced spans}
    symbol: l′
    article: "Annexe E.2"
    sourcing: R
    when: method == "caquot"
    formula: 0.8 * spans if 1 < index(spans) < size(spans) else spans
    unit: m
  caquot_divisor:
    label: {fr: dénominateur de la formule de Caquot, en: divisor of Caquot's formula}
    symbol: D
    article: "Annexe E.2"
    sourcing: R
    formula: 8.5 * ([0*m, l_reduced / inertia] + [l_reduced / inertia, 0*m])
    unit: m

checks:
  continuous.ends:
    title: {fr: La méthode convient aux appuis de rive, en: The method suits the end supports}
    article: "B.6.2,2"
    sourcing: R
    when: method != "three_moments"
    require: ends == "simple"
    remedy:
      fr: Avec une rive encastrée, prendre la méthode des trois moments.
      en: With a fixed end, use the three-moment method.
    mend: [method]
    examples:
      - {given: {method: caquot}, expect: pass}
      - {given: {method: caquot, ends: fixed}, expect: fail}
      - {given: {method: three_moments, ends: fixed}, expect: not_applicable}
