# Service stresses under an axial force with bending: wholly compressed, wholly in tension or partly cracked.
# Depths run from the face opposite `bars`; for the cracked section, from whichever face is compressed.
for: combined

functions:
  static_moment:
    label: {fr: moment statique de la section fissurée par rapport à un axe, en: first moment of the cracked section about an axis}
    symbol: S
    of: {y_n: cm}
    unit: cm3
    formula: area_within(y_n)*y_n - moment_within(y_n) + n*A_far*(y_n - d_far) + n*A_near*(y_n - d_near)
  cracked_inertia:
    label: {fr: inertie de la section fissurée par rapport à un axe, en: second moment of the cracked section about an axis}
    symbol: I_f
    of: {y_n: cm}
    unit: cm4
    formula: >-
      (b0*y_n**3 + (b - b0)*((y_n - d_flange)**3 - (y_n - d_flange - flange_within(y_n))**3))/3
      + n*A_far*(y_n - d_far)**2 + n*A_near*(y_n - d_near)**2
  imbalance:
    label: {fr: défaut d'équilibre pour un axe neutre d'essai, en: lack of equilibrium for a trial neutral axis}
    symbol: f
    of: {y_n: cm}
    unit: kN.m
    formula: (Nser*cracked_inertia(y_n) - (M_cracked + Nser*(y_n - h/2))*static_moment(y_n))/h**3
  uncracked_stress:
    label: {fr: contrainte de la section homogène à une profondeur, en: stress of the uncracked section at a depth}
    symbol: σ_h
    of: {y_i: cm}
    unit: MPa
    formula: Nser/B_h + (M_service + Nser*(v_h - h/2))*(v_h - y_i)/I_h

quantities:
  M_service:
    label: {fr: "moment de service, positif s'il tend la même face que Mu", en: "service moment, positive if it acts as Mu does"}
    symbol: M_s
    unit: kN.m
    formula: -Mser if hogging else Mser
    valid:
      - require: not known(Mu) or Mu*Mser >= 0 or As == Asc or (known(bottom) and known(top))
        reason:
          fr: Mu et Mser sont de signes contraires. Corriger le signe, ou donner les deux nappes par bottom et top.
          en: Mu and Mser have opposite signs. Correct the sign, or give both faces as bottom and top.
      - require: As_total > 0
        reason: {fr: La section n'a pas d'acier., en: The section has no steel.}
  v_concrete:
    label: {fr: profondeur du centre de gravité du béton seul, en: depth of the centroid of the concrete alone}
    symbol: v_b
    unit: cm
    formula: h - simple.v_tension
  B_h:
    label: {fr: aire de la section homogène, en: area of the uncracked section}
    symbol: B_0
    unit: cm2
    formula: B_gross + n*As_total
  v_h:
    label: {fr: profondeur de son centre de gravité, en: depth of its centroid}
    symbol: v_0
    unit: cm
    formula: (B_gross*v_concrete + n*As*d + n*Asc*d_other)/B_h
  I_h:
    label: {fr: inertie de la section homogène, en: second moment of the uncracked section}
    symbol: I_0
    unit: cm4
    formula: simple.I_gross + B_gross*(v_concrete - v_h)**2 + n*As*(d - v_h)**2 + n*Asc*(d_other - v_h)**2
  depth_tension:
    label: {fr: profondeur du point d'application de la traction, en: depth at which the tension acts}
    symbol: d_N
    unit: cm
    when: Nser < 0
    formula: h/2 - M_service/Nser
  depth_tension_max:
    label: {fr: sa plus grande valeur sans béton comprimé, en: its largest value with no concrete in compression}
    symbol: d_N,max
    unit: cm
    when: Nser < 0
    formula: (As*d**2 + Asc*d_other**2)/(As*d + Asc*d_other)
  depth_tension_min:
    label: {fr: sa plus petite valeur sans béton comprimé, en: its least value with no concrete in compression}
    symbol: d_N,min
    unit: cm
    when: Nser < 0
    formula: h - (As*(h - d)**2 + Asc*(h - d_other)**2)/(As*(h - d) + Asc*(h - d_other))
  compressed_ser:
    label: {fr: section entièrement comprimée en service, en: section wholly compressed in service}
    formula: Nser > 0 and min(uncracked_stress(0*h), uncracked_stress(h)) >= -Nser/B_h/1e6
  tensile_ser:
    label: {fr: section entièrement tendue en service, en: section wholly in tension in service}
    formula: Nser < 0 and depth_tension_min <= depth_tension <= depth_tension_max
  cracked_ser:
    label: {fr: section partiellement comprimée en service, en: section partly compressed in service}
    formula: not compressed_ser and not tensile_ser
  turned_ser:
    label: {fr: la face des aciers dits tendus est la plus comprimée, en: the face of the tension bars is the more compressed}
    formula: >-
      uncracked_stress(h) > uncracked_stress(0*h) if Nser > 0
      else depth_tension < depth_tension_min if Nser < 0 else M_service < 0
  M_cracked:
    label: {fr: moment de service vu de la fibre comprimée, en: service moment seen from the compressed face}
    symbol: M_f
    unit: kN.m
    when: cracked_ser
    formula: -M_service if turned else M_service
  y_bending:
    label: {fr: axe neutre en flexion simple, en: neutral axis in simple bending}
    symbol: y_0
    unit: cm
    when: cracked_ser
    formula: root(static_moment(y_n), y_n, 0*h, h)
  y:
    label: {fr: profondeur de l'axe neutre en service, en: depth of the neutral axis in service}
    symbol: y
    unit: cm
    article: "A.4.5,1"
    sourcing: S
    when: cracked_ser
    formula: >-
      y_bending if abs(Nser)*h <= abs(Mser)/1e6
      else root(imbalance(y_n), y_n, y_bending, h if Nser > 0 else 0*h)
    aliases: [y1, yser, axe neutre]
  I:
    label: {fr: inertie de la section fissurée, en: second moment of the cracked section}
    symbol: I
    unit: cm4
    article: "A.4.5,1"
    sourcing: S
    when: cracked_ser
    formula: cracked_inertia(y)
    aliases: [inertie]
  M_axis:
    label: {fr: moment de service par rapport à l'axe neutre, en: service moment about the neutral axis}
    symbol: M_y
    unit: kN.m
    when: cracked_ser
    formula: M_cracked + Nser*(y - h/2)
  N_other:
    label: {fr: traction reprise par la seconde nappe, en: tension taken by the second layer}
    symbol: N_2
    unit: kN
    when: tensile_ser
    formula: -Nser*(d - depth_tension)/(d - d_c) if Asc > 0 else 0
  sigma_bc:
    label: {fr: contrainte du béton en service, en: concrete stress in service}
    symbol: σ_bc
    unit: MPa
    article: "A.4.5,1"
    sourcing: S
    formula: M_axis*y/I if cracked_ser else max(uncracked_stress(0*h), uncracked_stress(h)) if compressed_ser else 0
    aliases: [σbc, σb]
  sigma_s:
    label: {fr: "contrainte des aciers tendus en service, positive en traction", en: "service stress of the tension bars, positive in tension"}
    symbol: σ_s
    unit: MPa
    article: "A.4.5,1"
    sourcing: S
    when: As > 0
    formula: >-
      n*M_axis*((d_near if turned else d_far) - y)/I if cracked_ser
      else -n*uncracked_stress(d) if compressed_ser else (-Nser - N_other)/As
    aliases: [σs, σst, sigma_st]
  sigma_sc:
    label: {fr: "contrainte de la seconde nappe en service, positive en compression", en: "service stress of the second layer, positive in compression"}
    symbol: σ_sc
    unit: MPa
    when: Asc > 0
    formula: >-
      n*M_axis*(y - (d_far if turned else d_near))/I if cracked_ser
      else n*uncracked_stress(d_c) if compressed_ser else -N_other/Asc
    aliases: [σsc]
  sigma_s_max:
    label: {fr: plus forte traction de l'acier en service, en: largest steel tension in service}
    symbol: σ_s,max
    unit: MPa
    formula: max(sigma_s if As > 0 else 0, -sigma_sc if Asc > 0 else 0, 0)
