# Torsion of the web, through an equivalent hollow section. Builds on `shear`.
for: torsion
inputs:
  Tu:
    label: {fr: moment de torsion ultime, en: ultimate torque}
    symbol: T_u
    unit: kN.m
    range: [-50000 kN.m, 50000 kN.m]
    default: 0 kN.m
    aliases: [torsion, moment de torsion, torque]
  wall_thickness:
    label: {fr: épaisseur de paroi d'une section creuse, en: wall thickness of a hollow section}
    help:
      fr: Par défaut la section est pleine, ses parois se rejoignant au centre.
      en: By default the section is solid, its walls meeting in the middle.
    symbol: e_p
    unit: cm
    positive: true
    range: [1 cm, 300 cm]
    when: Tu != 0
    default: min(b0, h)/2
    step: 1 cm
    aliases: [épaisseur de paroi]
  bars_torsion:
    label: {fr: armatures longitudinales de torsion, en: longitudinal torsion bars}
    help:
      fr: Réparties sur le pourtour, en plus de celles de flexion.
      en: Spread around the section, besides those for bending.
    kind: bars
    aliases: [armatures de torsion, torsion bars]

constraints:
  walls_leave_a_void:
    when: given(wall_thickness)
    require: 2*wall_thickness < min(b0, h)
    field: wall_thickness
    message:
      fr: Ces parois ne laissent pas de vide ; omettre wall_thickness pour une section pleine.
      en: These walls leave no void; leave wall_thickness out for a solid section.

quantities:
  e_torsion:
    label: {fr: épaisseur de la paroi fictive, en: thickness of the equivalent wall}
    symbol: e
    unit: cm
    when: Tu != 0
    formula: min(min(b0, h)/6, wall_thickness) if given(wall_thickness) else min(b0, h)/6
  Omega:
    label: {fr: aire du contour à mi-paroi, en: area within the middle of the wall}
    symbol: Ω
    unit: cm2
    formula: (b0 - e_torsion)*(h - e_torsion)
    aliases: [Ω]
  u_torsion:
    label: {fr: périmètre de ce contour, en: perimeter of that area}
    symbol: u
    unit: cm
    formula: 2*((b0 - e_torsion) + (h - e_torsion))
  tau_t:
    label: {fr: contrainte tangente de torsion, en: torsional shear stress}
    symbol: τ_t
    unit: MPa
    article: "A.5.4"
    sourcing: C
    formula: abs(Tu)/(2*Omega*e_torsion)
    aliases: [τt]
  tau_total:
    label: {fr: contrainte tangente cumulée, en: combined shear stress}
    symbol: τ_tot
    unit: MPa
    formula: tau_t + tau_u if given(wall_thickness) else sqrt(tau_t**2 + tau_u**2)
  At_st_torsion:
    label: {fr: armatures transversales de torsion par brin, en: "links for torsion, each leg"}
    symbol: (A_t/s_t)_T
    unit: cm2/m
    article: "A.5.4"
    sourcing: C
    formula: abs(Tu)*gamma_s/(2*Omega*fe_t)
  leg_st_req:
    label: {fr: section nécessaire d'un brin, en: area needed of one leg}
    symbol: (A_1/s_t)_req
    unit: cm2/m
    formula: At_st_torsion + At_st_req/count(links)
    valid: count(links) >= 2 and link_angle == 90*deg
    reason:
      fr: La torsion demande des cadres fermés et droits, donc au moins deux brins.
      en: Torsion calls for closed upright links, hence two legs or more.
  leg_st:
    label: {fr: section en place d'un brin, en: area provided by one leg}
    symbol: A_1/s_t
    unit: cm2/m
    when: Tu != 0
    formula: pi*diameter_min(links)**2/(4*st)
  As_torsion:
    label: {fr: armatures longitudinales de torsion nécessaires, en: longitudinal steel needed for torsion}
    symbol: A_l,T
    unit: cm2
    article: "A.5.4"
    sourcing: C
    formula: abs(Tu)*u_torsion/(2*Omega*fsu)

example_defaults:
  {type: beam, fc28: 25 MPa, fe: 500 MPa, cracking: FPP, b: 30 cm, h: 50 cm, d: 45 cm, Vu: 120 kN, Tu: 22 kN.m, links: 2HA8, st: 15 cm}
checks:
  torsion.stress:
    title: {fr: Contrainte tangente de torsion et d'effort tranchant, en: Shear stress under torsion and shear}
    main: true
    article: "A.5.4"
    sourcing: C
    when: Tu != 0
    require: tau_total <= tau_lim
    remedy: {fr: Élargir la section., en: Widen the section.}
    mend: [b, b0, fc28]
    examples:
      - {given: {}, expect: pass, values: {tau_t: 1.9556 MPa}}
      - {given: {Tu: -37 kN.m}, expect: fail}
      - {given: {Tu: 28 kN.m, wall_thickness: 8 cm}, expect: fail}
      - {given: {Tu: ~}, expect: not_applicable}
  torsion.links:
    title: {fr: Armatures transversales de torsion, en: Links for torsion}
    main: true
    article: "A.5.4"
    sourcing: C
    when: Tu != 0
    require: leg_st >= leg_st_req
    remedy: {fr: Resserrer les cadres ou augmenter leur diamètre., en: Close up the links or make them thicker.}
    mend: [st, links]
    examples:
      - {given: {}, expect: pass, values: {At_st_torsion: 2.2489 cm2/m}}
      - {given: {st: 16 cm}, expect: fail}
      - {given: {links: 1HA12}, expect: out_of_scope}
      - {given: {link_angle: 88 deg}, expect: out_of_scope}
  torsion.bars:
    title: {fr: Armatures longitudinales de torsion, en: Longitudinal steel for torsion}
    main: true
    article: "A.5.4"
    sourcing: C
    when: Tu != 0
    require: area(bars_torsion) >= As_torsion
    unit: cm2
    remedy: {fr: Ajouter des barres sur le pourtour., en: Add bars around the section.}
    mend: [bars_torsion]
    examples:
      - {given: {bars_torsion: 4HA12}, expect: pass, values: {As_torsion: 3.1484 cm2}}
      - {given: {bars_torsion: 4HA10}, expect: fail}
