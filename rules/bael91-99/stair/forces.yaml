# A stair's reactions, moments and shear. Positions run in plan from the start of the first landing.
for: stair

functions:
  load_before:
    label: {fr: résultante des charges avant une abscisse, en: sum of the loads before a position}
    symbol: F
    of: {x: m, q_p: kN/m, q_v: kN/m}
    formula: q_p*x + (q_v - q_p)*min(max(x - landing_1, 0), flight)
    unit: kN
  moment_before:
    label: {fr: moment de ces charges par rapport à cette abscisse, en: moment of those loads about that position}
    symbol: M_F
    of: {x: m, q_p: kN/m, q_v: kN/m}
    formula: >-
      q_p*x**2/2
      + (q_v - q_p)*(max(x - landing_1, 0)**2 - max(x - landing_1 - flight, 0)**2)/2
    unit: kN.m
  zero_shear:
    label: {fr: abscisse où les charges équilibrent un effort, en: position where the loads balance a force}
    symbol: x
    of: {R: kN, q_p: kN/m, q_v: kN/m}
    formula: (R - (q_v - q_p)*min(max((R - q_p*landing_1)/q_v, 0), flight))/q_p
    unit: m
  peak_moment:
    label: {fr: moment maximal en travée sous une réaction, en: largest span moment under a reaction}
    symbol: M
    of: {R: kN, q_p: kN/m, q_v: kN/m}
    formula: >-
      R*(zero_shear(R, q_p, q_v) - overhang)
      - moment_before(zero_shear(R, q_p, q_v), q_p, q_v)
    unit: kN.m
  span_moment:
    label: {fr: moment maximal en travée sous des charges, en: largest span moment under given loads}
    symbol: M_t
    of: {q_p: kN/m, q_v: kN/m}
    formula: peak_moment(moment_before(length, q_p, q_v)/span, q_p, q_v)
    unit: kN.m

inputs:
  Vu:
    replaces: true
    help: {fr: "À défaut, déduit des charges.", en: "If not given, derived from the loads."}
    formula: max(RA - V_overhang, RB, V_overhang)
    ask: sources
  Mg:
    replaces: true
    note:
      fr: Borné par Mser, car Q sur un long porte-à-faux soulage la travée.
      en: No more than Mser, since Q on a long overhang relieves the span.
    formula: min(k_span*span_moment(qser_landing - Q*b0, qser_flight - Q*b0), mid.Mser)
  Mj:
    replaces: true
    formula: min(k_span*span_moment(qser_landing - (Q + G_after)*b0, qser_flight - (Q + G_after)*b0), Mg)

quantities:
  W_total:
    label: {fr: charge ultime totale, en: whole ultimate load}
    symbol: W_u
    formula: qu_landing*(landing_1 + landing_2) + qu_flight*flight
    unit: kN
  M_about_B:
    label: {fr: moment des charges ultimes par rapport à B, en: moment of the ultimate loads about B}
    symbol: M_/B
    formula: >-
      qu_landing*landing_1*(length - landing_1/2) + qu_flight*flight*(landing_2 + flight/2) + qu_landing*landing_2**2/2
    unit: kN.m
  RA:
    label: {fr: réaction ultime du premier appui, en: ultimate reaction of the first support}
    symbol: R_A
    formula: M_about_B/span
    unit: kN
    valid: M_about_B/span <= W_total
    reason: &lifts
      fr: Le porte-à-faux soulève le second appui ; vérifier les sections comme des bandes (strip).
      en: The overhang lifts the second support; check the sections as strips.
  RB:
    label: {fr: réaction ultime du second appui, en: ultimate reaction of the second support}
    symbol: R_B
    formula: W_total - RA
    unit: kN
  x_max:
    label: {fr: abscisse de l'effort tranchant nul, en: position of zero shear}
    symbol: x_0
    formula: >-
      RA/qu_landing if RA <= qu_landing*landing_1
      else length - RB/qu_landing if RB <= qu_landing*landing_2
      else landing_1 + (RA - qu_landing*landing_1)/qu_flight
    unit: m
  M_max:
    label: {fr: moment isostatique ultime maximal, en: largest ultimate simply supported moment}
    symbol: M_max
    aliases: [Mzmax]
    formula: RA*(x_max - overhang) - moment_before(x_max, qu_landing, qu_flight)
    unit: kN.m
  M_max_ser:
    label: {fr: moment isostatique de service maximal, en: largest simply supported moment in service}
    symbol: M_max,ser
    formula: span_moment(qser_landing, qser_flight)
    unit: kN.m
    valid: moment_before(length, qser_landing, qser_flight)/span <= load_before(length, qser_landing, qser_flight)
    reason: *lifts
  V_overhang:
    label: {fr: effort tranchant ultime du porte-à-faux, en: ultimate shear of the overhang}
    symbol: V_c
    formula: load_before(overhang, qu_landing, qu_flight) if overhang > 0 else 0
    unit: kN
  M_overhang:
    label: {fr: moment ultime du porte-à-faux, en: ultimate moment of the overhang}
    symbol: M_c
    formula: moment_before(overhang, qu_landing, qu_flight) if overhang > 0 else 0
    unit: kN.m
  M_overhang_ser:
    label: {fr: moment de service du porte-à-faux, en: service moment of the overhang}
    symbol: M_c,ser
    formula: moment_before(overhang, qser_landing, qser_flight) if overhang > 0 else 0
    unit: kN.m
  Mu_edge:
    label: {fr: moment ultime sur appui, en: ultimate moment at the supports}
    symbol: M_a,u
    formula: -max(k_support*M_max, M_overhang)
    unit: kN.m
  Mser_edge:
    label: {fr: moment de service sur appui, en: service moment at the supports}
    symbol: M_a,ser
    formula: -max(k_support*M_max_ser, M_overhang_ser)
    unit: kN.m
  M_relieving:
    label: {fr: moment ultime de Q sur le porte-à-faux, en: ultimate moment of Q on the overhang}
    symbol: M_c,Q
    when: overhang > 0
    formula: gamma_Q*Q*b0*overhang**2/2
    unit: kN.m
  Mu_pattern:
    label: {fr: "moment ultime en travée, porte-à-faux déchargé", en: ultimate span moment with the overhang unloaded}
    symbol: M_t,max
    when: overhang > 0
    formula: k_span*(peak_moment(RA - M_relieving/span, qu_landing, qu_flight) + M_relieving)
    unit: kN.m
