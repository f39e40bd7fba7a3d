# Service stresses of the cracked section.
# The `_ser` names are the section as Mser sees it: turned over when Mser and Mu have opposite signs.
for: bending_service
quantities:
  sign_reversed:
    label: {fr: Mser et Mu de signes contraires, en: Mser and Mu of opposite signs}
    formula: known(Mu) and known(Mser) and Mu*Mser < 0
  flanged_ser:
    label: {fr: table comprimée en service, en: flange compressed in service}
    formula: tee and Mser >= 0 if sign_reversed else flanged
  b_ser:
    label: {fr: largeur comprimée en service, en: compressed width in service}
    symbol: b_ser
    unit: cm
    formula: b0 if tee and not flanged_ser else b
  As_ser:
    label: {fr: acier tendu en service, en: steel in tension in service}
    symbol: A_s,t
    unit: cm2
    formula: Asc if sign_reversed else As
    valid:
      - require: not sign_reversed or (known(bottom) and known(top))
        reason:
          fr: Mu et Mser sont de signes contraires. Corriger le signe, ou donner les deux nappes par bottom et top.
          en: Mu and Mser have opposite signs. Correct the sign, or give both faces as bottom and top.
      - require: (Asc if sign_reversed else As) > 0
        reason: {fr: La face tendue en service n'a pas d'acier., en: The face in tension in service has no steel.}
  Asc_ser:
    label: {fr: acier comprimé en service, en: steel in compression in service}
    symbol: A_s,c
    unit: cm2
    formula: As if sign_reversed else 0 if Asc > 0 and not Asc_counted else Asc
  d_ser:
    label: {fr: hauteur utile en service, en: effective depth in service}
    symbol: d_ser
    unit: cm
    formula: h - d_c if sign_reversed and Asc > 0 else d
  d_c_ser:
    label: {fr: profondeur des aciers comprimés en service, en: depth of the compression bars in service}
    symbol: d′_ser
    unit: cm
    formula: h - d if sign_reversed else d_c
  A_equivalent:
    label: {fr: section homogénéisée des aciers, en: transformed area of the steel}
    symbol: A_n
    unit: cm2
    formula: n*(As_ser + Asc_ser) if Asc_ser > 0 else n*As_ser
  S_equivalent:
    label: {fr: son moment statique par rapport à la fibre comprimée, en: its first moment about the compressed face}
    symbol: S_n
    unit: cm3
    formula: n*(As_ser*d_ser + Asc_ser*d_c_ser) if Asc_ser > 0 else n*As_ser*d_ser
  axis_in_web:
    label: {fr: axe neutre dans l'âme en service, en: neutral axis in the web in service}
    formula: flanged_ser and b*h0**2/2 + A_equivalent*h0 < S_equivalent
  A_outside_web:
    label: {fr: section homogénéisée des aciers et des débords, en: transformed area of the steel and the overhangs}
    symbol: A_T
    unit: cm2
    when: axis_in_web
    formula: A_equivalent + (b - b0)*h0
  y:
    label: {fr: profondeur de l'axe neutre en service, en: depth of the neutral axis in service}
    symbol: y
    unit: cm
    article: "A.4.5,1"
    sourcing: S
    formula: >-
      (sqrt(A_outside_web**2 + b0*(2*S_equivalent + (b - b0)*h0**2)) - A_outside_web)/b0 if axis_in_web
      else (sqrt(A_equivalent**2 + 2*b_ser*S_equivalent) - A_equivalent)/b_ser
    aliases: [y1, yser, axe neutre]
  I_concrete:
    label: {fr: inertie du béton comprimé, en: second moment of the compressed concrete}
    symbol: I_b
    unit: cm4
    formula: (b*y**3 - (b - b0)*(y - h0)**3)/3 if axis_in_web else b_ser*y**3/3
  I:
    label: {fr: inertie de la section fissurée, en: second moment of the cracked section}
    symbol: I
    unit: cm4
    article: "A.4.5,1"
    sourcing: S
    formula: >-
      I_concrete + n*As_ser*(d_ser - y)**2 + n*Asc_ser*(y - d_c_ser)**2 if Asc_ser > 0
      else I_concrete + n*As_ser*(d_ser - y)**2
    aliases: [inertie]
  sigma_bc:
    label: {fr: contrainte du béton en service, en: concrete stress in service}
    symbol: σ_bc
    unit: MPa
    formula: abs(Mser)*y/I
    aliases: [σbc, σb]
  sigma_s:
    label: {fr: contrainte des aciers tendus en service, en: tension steel stress in service}
    symbol: σ_s
    unit: MPa
    formula: n*abs(Mser)*(d_ser - y)/I
    aliases: [σs, σst, sigma_st]
  sigma_sc:
    label: {fr: contrainte des aciers comprimés en service, en: compression steel stress in service}
    symbol: σ_sc
    unit: MPa
    when: Asc_ser > 0
    formula: n*abs(Mser)*(y - d_c_ser)/I
    aliases: [σsc]

example_defaults: {type: beam, fc28: 20 MPa, fe: 400 MPa, cracking: FP, b: 30 cm, h: 60 cm, d: 55 cm, bars: 5HA25}
checks:
  service.concrete_stress:
    title: {fr: Compression du béton à l'ELS, en: Concrete compression in service}
    main: true
    article: "A.4.5,2"
    sourcing: S
    valid: simple_bending
    reason: &not_simple
      fr: L'effort normal ou la flexion selon l'autre axe n'est pas négligeable ; en flexion composée, utiliser le type cross_section.
      en: The axial force or the bending about the other axis is significant; for an axial force with bending, use the type cross_section.
    require: sigma_bc <= sigma_bc_lim
    remedy:
      fr: Augmenter la section de béton ou ajouter des aciers comprimés.
      en: Enlarge the concrete section or add compression steel.
    mend: [d, b, bars_c, fc28]
    examples:
      - {given: {Mser: 200 kN.m}, expect: pass, values: {y: 26.464 cm, I: 485130 cm4, sigma_bc: 10.91 MPa}}
      - {given: {Mser: -225 kN.m}, expect: fail}
      - {given: {Mu: -270 kN.m, Mser: 200 kN.m}, expect: out_of_scope}
      - {given: {Mser: 200 kN.m, bars: none}, expect: out_of_scope}
  service.steel_stress:
    title: {fr: Ouverture des fissures à l'ELS, en: Crack width in service}
    main: true
    article: "A.4.5,3"
    sourcing: S
    when: cracking != "FPP"
    valid: simple_bending
    reason: *not_simple
    require: sigma_s <= sigma_s_lim
    remedy: {fr: Ajouter des aciers tendus ou augmenter la hauteur., en: Add tension steel or deepen the section.}
    mend: [bars, As, d]
    examples:
      - {given: {Mser: 200 kN.m}, expect: pass, values: {sigma_s: 176.46 MPa}}
      - {given: {Mser: 230 kN.m}, expect: fail}
      - {given: {Mser: 230 kN.m, cracking: FPP}, expect: not_applicable}
