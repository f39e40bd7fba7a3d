# A concentrated load at the centre of a panel: its moments, its shear and punching.
for: slab

inputs:
  Pu:
    label: {fr: charge concentrée ultime, en: ultimate concentrated load}
    help: {fr: "Charge totale, au centre du panneau.", en: "The whole load, at the centre of the panel."}
    symbol: P_u
    aliases: [charge concentrée, charge localisée, concentrated load]
    unit: kN
    per: ~
    range: [0 kN, 10000 kN]
    when: stated(Pser, 0) == 0 and not given(load_x) and not given(load_y)
    default: 0 kN
  Pser:
    label: {fr: charge concentrée de service, en: concentrated load in service}
    symbol: P_ser
    aliases: [Ps, charge concentrée ELS]
    unit: kN
    per: ~
    range: [0 kN, 10000 kN]
  load_x:
    label: {fr: côté de l'impact parallèle à lx, en: side of the loaded area along lx}
    symbol: u_0
    aliases: [u0, impact x]
    unit: cm
    range: [0 cm, 2000 cm]
    step: 5 cm
  load_y:
    label: {fr: côté de l'impact parallèle à ly, en: side of the loaded area along ly}
    symbol: v_0
    aliases: [v0, impact y]
    unit: cm
    range: [0 cm, 2000 cm]
    step: 5 cm
  finish:
    label: {fr: épaisseur du revêtement sous la charge, en: thickness of the finish under the load}
    help: {fr: Seul compte un revêtement aussi résistant que le béton., en: Only a finish as strong as concrete counts.}
    symbol: e_r
    aliases: [revêtement, épaisseur revêtement]
    unit: cm
    range: [0 cm, 50 cm]
    default: 0 cm

constraints:
  service_load_within_ultimate:
    require: Pser <= Pu
    field: Pser
    message: {fr: La charge de service Pser ne peut pas dépasser Pu., en: The service load Pser cannot exceed Pu.}

functions:
  navier_term:
    label: {fr: terme de la série de Navier, en: term of Navier's series}
    symbol: a
    of: {k_x: "", k_y: ""}
    formula: sin(k_x*pi*u/(2*lx))*sin(k_y*pi*v/(2*ly_plate))/(k_x*k_y*(k_x**2 + (k_y*lx/ly_plate)**2)**2)

quantities:
  point_loaded:
    replaces: true
    formula: Pu > 0
  u:
    label: {fr: "côté de l'impact au feuillet moyen, suivant lx", en: "side of the loaded area at mid-depth, along lx"}
    symbol: u
    when: point_loaded
    formula: min(load_x + h + 2*finish, lx)
    unit: cm
    article: "A.3.2,5"
    sourcing: S
  v:
    label: {fr: "côté de l'impact au feuillet moyen, suivant ly", en: "side of the loaded area at mid-depth, along ly"}
    symbol: v
    when: point_loaded
    formula: min(load_y + h + 2*finish, ly)
    unit: cm
    article: "A.3.2,5"
    sourcing: S
  ly_plate:
    label: {fr: longueur du panneau retenue dans la série, en: length of the panel taken in the series}
    note:
      fr: Au-delà, les petits côtés n'agissent plus sur les moments, et la série convergerait moins vite.
      en: Beyond it the short edges no longer affect the moments, and the series would converge more slowly.
    symbol: l_y′
    when: point_loaded
    formula: min(ly, 3*lx + v)
    unit: m
  navier_factor:
    label: {fr: facteur de la série de Navier, en: factor of Navier's series}
    symbol: K
    when: point_loaded
    formula: 16*lx**2/(pi**4*u*v)
    valid: min(u, v) >= lx/60
    reason:
      fr: L'impact est trop petit devant la portée pour que la série donne les moments à 1 % près.
      en: The loaded area is too small beside the span for the series to give the moments within 1 %.
  M1:
    label: {fr: "coefficient de Pigeaud, petite portée", en: "Pigeaud's coefficient, short way"}
    note: &series
      fr: Calculé par la série de Navier d'une plaque appuyée sur son contour, et non lu sur un abaque.
      en: Computed from Navier's series for a simply supported plate, not read off a chart.
    symbol: M_1
    when: point_loaded
    formula: navier_factor*series(series(navier_term(k_x, k_y)*k_x**2, k_y, 1, 399, 2), k_x, 1, 149, 2)
  M2:
    label: {fr: "coefficient de Pigeaud, grande portée", en: "Pigeaud's coefficient, long way"}
    note: *series
    symbol: M_2
    when: point_loaded
    formula: navier_factor*(lx/ly_plate)**2*series(series(navier_term(k_x, k_y)*k_y**2, k_y, 1, 399, 2), k_x, 1, 149, 2)
  poisson:
    label: {fr: coefficient de Poisson à l'ELS, en: Poisson's ratio in service}
    note: {fr: Il est nul à l'ELU., en: It is zero at the ultimate state.}
    symbol: ν
    when: point_loaded
    formula: "0.2"
    article: "A.2.1,3"
    sourcing: S
  Mx_point:
    label: {fr: "moment ultime de la charge concentrée, petite portée", en: "ultimate moment of the concentrated load, short way"}
    symbol: M_Px
    when: point_loaded
    formula: Pu*M1*b0
    unit: kN.m
  My_point:
    label: {fr: "moment ultime de la charge concentrée, grande portée", en: "ultimate moment of the concentrated load, long way"}
    symbol: M_Py
    when: point_loaded
    formula: Pu*M2*b0
    unit: kN.m
  Mx_point_ser:
    label: {fr: "moment de service de la charge concentrée, petite portée", en: "service moment of the concentrated load, short way"}
    symbol: M_Px,ser
    when: point_loaded
    formula: Pser*(M1 + poisson*M2)*b0
    unit: kN.m
  My_point_ser:
    label: {fr: "moment de service de la charge concentrée, grande portée", en: "service moment of the concentrated load, long way"}
    symbol: M_Py,ser
    when: point_loaded
    formula: Pser*(M2 + poisson*M1)*b0
    unit: kN.m
  V_point:
    label: {fr: effort tranchant au milieu du grand côté de l'impact, en: shear force at the middle of the loaded area's long side}
    symbol: V_P
    when: point_loaded
    formula: Pu*b0/(2*max(u, v) + min(u, v))
    unit: kN
  V_point_short:
    label: {fr: effort tranchant au milieu du petit côté de l'impact, en: shear force at the middle of the loaded area's short side}
    note: {fr: Il ne dépasse jamais celui du grand côté., en: It never exceeds that of the long side.}
    symbol: V_P′
    when: point_loaded
    formula: Pu*b0/(3*max(u, v))
    unit: kN
  u_c:
    label: {fr: périmètre de l'impact au feuillet moyen, en: perimeter of the loaded area at mid-depth}
    symbol: u_c
    when: point_loaded
    formula: 2*(u + v)
    unit: m
  Pu_lim:
    label: {fr: charge limite de poinçonnement, en: punching resistance}
    symbol: P_u,lim
    when: point_loaded
    formula: 0.045*u_c*h*fc28/gamma_b
    unit: kN
    article: "A.5.2,42"
    sourcing: S

example_defaults: {type: slab, fc28: 25 MPa, lx: 3 m, ly: 4 m, h: 16 cm, load_x: 20 cm, load_y: 30 cm}
checks:
  slab.punching:
    title: {fr: Non-poinçonnement, en: Punching}
    main: true
    article: "A.5.2,42"
    sourcing: S
    aliases: [poinçonnement]
    when: point_loaded
    require: Pu <= Pu_lim
    remedy: {fr: Épaissir la dalle ou agrandir l'impact., en: Thicken the slab or spread the load over a larger area.}
    mend: [h, load_x, load_y, fc28]
    examples:
      - {given: {Pu: 195 kN}, expect: pass, values: {Pu_lim: 196.8 kN, u: 36 cm, v: 46 cm}}
      - {given: {Pu: 250 kN, finish: 5 cm}, expect: fail, values: {Pu_lim: 244.8 kN}}
      - {given: {Pu: 250 kN, load_x: 3 m, load_y: 4 m}, expect: pass, values: {u: 300 cm, v: 400 cm}}
      - {given: {load_x: ~, load_y: ~}, expect: not_applicable}
      - {given: {load_x: ~, load_y: ~, Pser: 100 kN}, expect: missing}
      - {given: {}, expect: missing}
