# The bars of a footing in one direction, by the strut method.
for: footing_bars

inputs:
  bars:
    label: {fr: armatures principales, en: main bars}
    aliases: [armatures, armatures principales, aciers, barres, ferraillage]
    kind: bars
  As:
    label: {fr: section des armatures principales, en: area of the main bars}
    symbol: A_s
    aliases: [section d'acier]
    unit: cm2
    range: [0 cm2, 5000 cm2]
    formula: bars_area
    ask: sources
    step: 0.1 cm2

constraints:
  area_of_bars:
    when: given(As)
    require: abs(As - bars_area) <= bars_area/100
    field: As
    message: {fr: As contredit la section des barres., en: As contradicts the area of the bars.}

quantities:
  plan_side:
    label: {fr: dimension de la semelle le long des barres, en: size of the footing along the bars}
    symbol: A'
    formula: width
    unit: m
  post_side:
    label: {fr: dimension du mur ou du poteau le long des barres, en: size of the wall or column along the bars}
    symbol: a'
    formula: a
    unit: cm
  spread:
    label: {fr: longueur sur laquelle les barres sont réparties, en: length over which the bars are spread}
    symbol: L
    formula: length
    unit: m
  bars_area:
    label: {fr: section des barres sur cette longueur, en: area of the bars over that length}
    symbol: A_barres
    formula: area(bars)*spread/m if per_metre(bars) else area(bars)
    unit: cm2
  pitch:
    label: {fr: entraxe des barres, en: spacing of the bars}
    symbol: e
    formula: spacing(bars) if per_metre(bars) else (spread - 2*cover - diameter_max(bars))/max(count(bars) - 1, 1)
    unit: cm
  clear_gap:
    label: {fr: distance libre entre barres, en: clear gap between bars}
    symbol: e_libre
    formula: bundle*(pitch - diameter_max(bars))
    unit: cm
  As_elu:
    label: {fr: section d'acier nécessaire à l'ELU, en: steel area required at the ultimate limit state}
    symbol: A_s,u
    aliases: [Asu, Au]
    formula: Nu*(plan_side - post_side)/(8*d*fsu)
    unit: cm2
    valid: struts_apply
    reason:
      fr: La méthode des bielles suppose une charge descendante et centrée, sans moment ni effort horizontal.
      en: The strut method assumes a downward, centred load, with no moment or horizontal force.
    article: DTU 13.12
    sourcing: S
  As_els:
    label: {fr: section d'acier nécessaire à l'ELS, en: steel area required in service}
    symbol: A_s,ser
    aliases: [Aser, Asser]
    when: cracking != "FPP"
    formula: Nser*(plan_side - post_side)/(8*d*sigma_s_lim)
    unit: cm2
    valid: struts_apply
    reason:
      fr: La méthode des bielles suppose une charge descendante et centrée, sans moment ni effort horizontal.
      en: The strut method assumes a downward, centred load, with no moment or horizontal force.
    article: DTU 13.12
    sourcing: S
  As_req:
    label: {fr: section d'acier nécessaire, en: steel area required}
    symbol: A_s,req
    formula: As_elu if cracking == "FPP" else max(As_elu, As_els)
    unit: cm2
  ls_bars:
    label: {fr: longueur de scellement de ces barres, en: anchorage length of these bars}
    symbol: l_s'
    formula: bond_length(diameter_max(bars))
    unit: cm
    article: "A.6.1,221"
    sourcing: S
  hooks_needed:
    label: {fr: crochets nécessaires, en: hooks are needed}
    aliases: [crochets nécessaires]
    formula: ls_bars > plan_side/4
    article: DTU 13.12
    sourcing: S
  may_stagger:
    label: {fr: barres pouvant être arrêtées en alternance, en: bars may be staggered}
    note:
      fr: Une barre sur deux arrêtée à 0,71 fois la dimension, ou des barres alternées de 0,86 fois la dimension.
      en: Every other bar cut to 0.71 times the size, or staggered bars of 0.86 times the size.
    formula: ls_bars < plan_side/8
    article: DTU 13.12
    sourcing: S

checks:
  footing.steel:
    title: {fr: Armatures de la semelle, en: Steel in the footing}
    main: true
    article: DTU 13.12
    sourcing: S
    require: As >= As_elu and (cracking == "FPP" or As >= As_els)
    remedy: {fr: Ajouter de l'acier ou épaissir la semelle., en: Add steel or deepen the footing.}
    mend: [bars, d]
    examples:
      - {given: {cracking: FPP, bars: 6HA8/ml}, expect: pass, ratio: 0.85795, values: {As_elu: 2.5875 cm2}}
      - {given: {cracking: FP, bars: 6HA8/ml}, expect: fail, ratio: 1.0792, values: {As_els: 3.2547 cm2}}
      - {given: {As: 3 cm2/m}, expect: missing}
      - {given: {As: 2.5 cm2/m}, expect: fail, ratio: 1.035}
      - {given: {cracking: FPP, bars: 6HA8/ml, Mu: 15 kN.m}, expect: out_of_scope}
  footing.anchorage:
    title: {fr: Crochets aux extrémités des barres, en: Hooks at the ends of the bars}
    article: DTU 13.12
    sourcing: S
    when: hooks_needed
    require: hooks
    remedy: {fr: Terminer les barres par des crochets., en: End the bars in hooks.}
    mend: [hooks]
    examples:
      - {given: {bars: 6HA8/ml, hooks: true}, expect: pass}
      - {given: {bars: 6HA8/ml, hooks: false, width: 1.1 m}, expect: fail}
      - {given: {bars: 6HA8/ml}, expect: missing}
      - {given: {bars: 6HA8/ml, width: 1.15 m}, expect: not_applicable}

example_defaults: {type: strip_footing, fc28: 25 MPa, fe: 400 MPa, a: 20 cm, width: 50 cm, d: 20 cm, G: 300 kN/m, Q: 50 kN/m}
