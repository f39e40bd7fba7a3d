# One metre of parapet: a cantilever under its own weight and a handrail load at its top.
types:
  parapet:
    label: {fr: acrotère, en: parapet}
    aliases: [acrotère, acrotères]
    per: 1 m
    uses:
      - slab_metre
      - group: second_order
        bind: {b: 1*m, b0: 1*m, h0: h}
      - group: supports
        only: [bond.drive]
        bind: {bearing: h, reaction: abs(Vu), bars_anchored: bars}

for: parapet

inputs:
  height:
    label: {fr: hauteur de l'acrotère, en: height of the parapet}
    help: {fr: De l'encastrement à la main courante., en: From its base to the handrail.}
    symbol: h_a
    unit: m
    range: [0.1 m, 5 m]
    aliases: [hauteur, hauteur acrotère]
  h:
    replaces: true
    label: {fr: épaisseur, en: thickness}
    range: [5 cm, 50 cm]
    step: 1 cm
    aliases: [épaisseur, ep, thickness]
  G:
    label: {fr: poids d'un mètre d'acrotère, en: weight of one metre of parapet}
    help: {fr: Couronnement et enduits compris., en: Coping and render included.}
    symbol: G
    unit: kN
    positive: true
    range: [0 kN, 100 kN]
    aliases: [poids, poids propre, Wp, weight]
  Q:
    label: {fr: poussée sur un mètre de main courante, en: thrust on one metre of handrail}
    symbol: Q
    unit: kN
    range: [0 kN, 50 kN]
    step: 0.1 kN
    aliases: [main courante, handrail]
  Nu: {replaces: true, formula: gamma_G*G}
  Mu: {replaces: true, formula: gamma_Q*Q*height}
  Vu: {replaces: true, formula: gamma_Q*Q}
  Nser: {replaces: true, formula: G}
  Mser: {replaces: true, formula: Q*height}

quantities:
  main_bars:
    label: {fr: armatures principales, en: main bars}
    formula: bars
  at:
    label: {fr: position de la section, en: position of the section}
    formula: '"cantilever"'
  l_member:
    label: {fr: longueur de la pièce, en: length of the member}
    symbol: l
    unit: m
    formula: height
  lf:
    label: {fr: longueur de flambement, en: buckling length}
    symbol: l_f
    unit: m
    article: "A.4.3,5"
    sourcing: R
    formula: 2*height
  permanent_share:
    label: {fr: part permanente du moment du premier ordre, en: permanent share of the first-order moment}
    note: {fr: Tout le moment vient de la main courante., en: All of the moment comes from the handrail.}
    symbol: α_G
    article: "A.4.3,5"
    sourcing: R
    formula: "0"
