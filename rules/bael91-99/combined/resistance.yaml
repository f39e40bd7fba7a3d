# The point (Nu, Mu) against the interaction curve. Moments are positive when they put `bars` in tension.
for: combined

quantities:
  M_total:
    label: {fr: moment à reprendre, en: moment to be resisted}
    symbol: M_u,tot
    unit: kN.m
    formula: abs(Mu)
  M_least:
    label: {fr: plus petit moment pouvant accompagner Nu, en: least moment that may go with Nu}
    symbol: M_u,min
    unit: kN.m
    formula: abs(Mu)
  epsilon_c:
    label: {fr: raccourcissement au pivot C, en: strain at pivot C}
    symbol: ε_C
    article: "A.4.3,3"
    sourcing: S
    formula: "0.002"
  d_pivot:
    label: {fr: profondeur du pivot C, en: depth of pivot C}
    symbol: d_C
    unit: cm
    article: "A.4.3,3"
    sourcing: S
    formula: 3*h/7
  sigma_2:
    label: {fr: contrainte de l'acier à 2 ‰, en: steel stress at 2 ‰}
    symbol: σ_2
    unit: MPa
    formula: min(fsu, Es*epsilon_c)
  Nrd_max:
    label: {fr: résistance en compression uniforme, en: resistance in uniform compression}
    symbol: N_Rd,max
    unit: kN
    article: "A.4.3"
    sourcing: S
    formula: B_gross*fbu + As_total*sigma_2
  Nrd_min:
    label: {fr: résistance en traction uniforme, en: resistance in uniform tension}
    symbol: N_Rd,min
    unit: kN
    article: "A.4.3"
    sourcing: S
    formula: -As_total*fsu
  Nrd:
    label: {fr: résistance axiale dans le sens de Nu, en: axial resistance in the direction of Nu}
    symbol: N_Rd
    unit: kN
    formula: -Nrd_min if Nu < 0 else Nrd_max
  axial_within:
    label: {fr: effort normal dans les limites de la section, en: axial force within the limits of the section}
    formula: abs(Nu) <= Nrd
  M_rounding:
    label: {fr: moment tenu pour une erreur d'arrondi, en: moment taken as a rounding error}
    symbol: M_ε
    unit: kN.m
    formula: Nrd_max*h/1e12
  Mrd:
    label: {fr: plus grand moment admissible sous Nu, en: largest moment allowed under Nu}
    symbol: M_Rd
    unit: kN.m
    article: "A.4.3"
    sourcing: S
    formula: upper.M_failure if abs(upper.M_failure) > M_rounding else 0
    aliases: [Mru, moment résistant]
  Mrd_min:
    label: {fr: plus petit moment admissible sous Nu, en: least moment allowed under Nu}
    symbol: M_Rd,min
    unit: kN.m
    article: "A.4.3"
    sourcing: S
    note:
      fr: Négatif en général. Positif, il signifie que la section ne peut pas porter Nu centré.
      en: Usually negative. When positive, the section cannot carry Nu at its centre.
    formula: -lower.M_failure if abs(lower.M_failure) > M_rounding else 0
  # M_reverse <= Mrd_reverse is Mrd_min <= M_least with both sides kept positive, so that it has a ratio.
  M_reverse:
    label: {fr: moment exigé par la branche inférieure, en: moment demanded on the lower branch}
    symbol: M_inf
    unit: kN.m
    formula: max(Mrd_min, 0) + max(-M_least, 0)
  Mrd_reverse:
    label: {fr: moment disponible sur la branche inférieure, en: moment available on the lower branch}
    symbol: M_Rd,inf
    unit: kN.m
    formula: max(M_least, 0) + max(-Mrd_min, 0)

example_defaults:
  {type: cross_section, fc28: 25 MPa, fe: 500 MPa, b: 30 cm, h: 50 cm, d: 45 cm, d_c: 5 cm, bars: 3HA16, bars_c: 3HA16}
checks:
  combined.axial:
    title: {fr: Effort normal dans les limites de la section, en: Axial force within the limits of the section}
    main: true
    article: "A.4.3"
    sourcing: S
    require: abs(Nu) <= Nrd
    unit: kN
    remedy:
      fr: Ajouter de l'acier ou, en compression, agrandir la section.
      en: Add steel or, in compression, enlarge the section.
    mend: [bars, As, b, h, fc28]
    examples:
      - {given: {Nu: 2600 kN}, expect: pass, values: {Nrd_max: 2607.5 kN, Nrd_min: -524.51 kN}}
      - {given: {Nu: 2620 kN}, expect: fail, ratio: 1.0048}
      - {given: {Nu: -530 kN}, expect: fail, ratio: 1.0105}
  combined.elu:
    title: {fr: Résistance en flexion composée à l'ELU, en: Ultimate resistance to axial force with bending}
    main: true
    article: "A.4.3"
    sourcing: S
    valid: simple_bending
    reason:
      fr: La flexion déviée et la torsion ne sont pas traitées en flexion composée.
      en: Biaxial bending and torsion are not covered together with an axial force.
    require: axial_within and M_total <= Mrd and M_reverse <= Mrd_reverse
    unit: kN.m
    remedy:
      fr: Ajouter de l'acier, sur les deux faces si l'effort normal domine, ou agrandir la section.
      en: Add steel, on both faces where the axial force dominates, or enlarge the section.
    mend: [bars, As, bars_c, Asc, b, fc28]
    examples:
      - {given: {Nu: 600 kN, Mu: 210 kN.m}, expect: pass, values: {Mrd: 212.55 kN.m, Mrd_min: -212.55 kN.m}}
      - {given: {Nu: 600 kN, Mu: -215 kN.m}, expect: fail, ratio: 1.0115}
      - {given: {Nu: 2620 kN, Mu: 0 kN.m}, expect: fail}
      - given: {Nu: -500 kN, Mu: 0 kN.m, bars: ~, bars_c: ~, As: 5.75 cm2, Asc: 5.75 cm2}
        expect: pass
        note: Exactly at the tip of the curve.
      - {given: {Nu: -530 kN, Mu: 0 kN.m}, expect: fail}
      - given: {Nu: -200 kN, Mu: 0 kN.m, bars_c: none}
        expect: fail
        note: Steel on one face cannot carry a centred tension.
      - {given: {Nu: -200 kN, Mu: 40 kN.m, bars_c: none}, expect: pass}
      - {given: {Nu: 600 kN, Mu: 100 kN.m, Mu_y: 5 kN.m}, expect: out_of_scope}
