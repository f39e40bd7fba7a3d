# The computed deflection, by fictitious second moments of area.
# Its user defines the materials and uses `bending` and `position`.
for: deflection
inputs:
  Mj:
    label: {fr: moment de service à la pose des cloisons, en: service moment when the partitions are built}
    help:
      fr: Sous les charges permanentes appliquées au moment de la mise en œuvre des cloisons.
      en: Under the permanent loads in place when the partitions are built.
    symbol: M_j
    unit: kN.m
    range: [-100000 kN.m, 100000 kN.m]
  Mg:
    label: {fr: moment de service sous les charges permanentes, en: service moment under the permanent loads}
    symbol: M_g
    unit: kN.m
    range: [-100000 kN.m, 100000 kN.m]

constraints:
  stages_in_order:
    require: abs(Mj) <= abs(Mg)
    field: Mj
    message:
      fr: Mj est une partie du moment permanent et ne peut pas dépasser Mg.
      en: Mj is a part of the permanent moment and cannot exceed Mg.

functions:
  cracked_share:
    label: {fr: coefficient de fissuration sous un moment, en: cracking factor under a moment}
    symbol: μ
    of: {M: kN.m}
    formula: max(0, 1 - 1.75*ft28/(4*rho_s*n*abs(M)*(d_ser - y)/I + ft28))

quantities:
  v_concrete:
    label: {fr: centre de gravité du béton depuis la fibre comprimée, en: centroid of the concrete from the compressed face}
    symbol: v_b
    unit: cm
    formula: v_top if flanged_ser else h - v_top
  v_uncracked:
    label: {fr: centre de gravité de la section homogène, en: centroid of the uncracked section}
    symbol: v_1
    unit: cm
    formula: (B_gross*v_concrete + S_equivalent)/(B_gross + A_equivalent)
  I0_steel:
    label: {fr: part des aciers dans l'inertie homogène, en: steel's part of the uncracked second moment}
    symbol: I_0,s
    unit: cm4
    formula: >-
      n*As_ser*(d_ser - v_uncracked)**2 + n*Asc_ser*(v_uncracked - d_c_ser)**2 if Asc_ser > 0
      else n*As_ser*(d_ser - v_uncracked)**2
  I0:
    label: {fr: inertie de la section homogène non fissurée, en: second moment of the uncracked section}
    symbol: I_0
    unit: cm4
    article: "B.6.5,2"
    sourcing: S
    formula: I_gross + B_gross*(v_uncracked - v_concrete)**2 + I0_steel
  lambda_i:
    label: {fr: coefficient des déformations instantanées, en: factor for short-term deflection}
    symbol: λ_i
    formula: 0.05*ft28/(rho_s*(2 + 3*b0/b_ser)*MPa)
    aliases: [λi]
  lambda_v:
    label: {fr: coefficient des déformations différées, en: factor for long-term deflection}
    symbol: λ_v
    formula: 0.4*lambda_i
    aliases: [λv]
  mu_j:
    label: {fr: coefficient de fissuration sous Mj, en: cracking factor under Mj}
    symbol: μ_j
    formula: cracked_share(Mj)
  mu_g:
    label: {fr: coefficient de fissuration sous Mg, en: cracking factor under Mg}
    symbol: μ_g
    formula: cracked_share(Mg)
  mu_p:
    label: {fr: coefficient de fissuration sous Mser, en: cracking factor under Mser}
    symbol: μ_p
    formula: cracked_share(Mser)
  If_ji:
    label: {fr: inertie fictive instantanée sous Mj, en: short-term fictitious second moment under Mj}
    symbol: I_f,ji
    unit: cm4
    formula: 1.1*I0/(1 + lambda_i*mu_j)
  If_gi:
    label: {fr: inertie fictive instantanée sous Mg, en: short-term fictitious second moment under Mg}
    symbol: I_f,gi
    unit: cm4
    formula: 1.1*I0/(1 + lambda_i*mu_g)
  If_gv:
    label: {fr: inertie fictive différée sous Mg, en: long-term fictitious second moment under Mg}
    symbol: I_f,gv
    unit: cm4
    formula: 1.1*I0/(1 + lambda_v*mu_g)
  If_pi:
    label: {fr: inertie fictive instantanée sous Mser, en: short-term fictitious second moment under Mser}
    symbol: I_f,pi
    unit: cm4
    formula: 1.1*I0/(1 + lambda_i*mu_p)
    aliases: [Ifi]
  If_pv:
    label: {fr: inertie fictive différée sous Mser, en: long-term fictitious second moment under Mser}
    symbol: I_f,pv
    unit: cm4
    formula: 1.1*I0/(1 + lambda_v*mu_p)
    aliases: [Ifv]
  k_deflection:
    label: {fr: diviseur de la flèche, en: divisor of the deflection}
    symbol: k_f
    formula: 4 if at == "cantilever" else 10
  f_ji:
    label: {fr: flèche instantanée sous Mj, en: short-term deflection under Mj}
    symbol: f_ji
    unit: mm
    formula: abs(Mj)*span**2/(k_deflection*Ei*If_ji)
  f_gi:
    label: {fr: flèche instantanée sous Mg, en: short-term deflection under Mg}
    symbol: f_gi
    unit: mm
    formula: abs(Mg)*span**2/(k_deflection*Ei*If_gi)
  f_gv:
    label: {fr: flèche différée sous Mg, en: long-term deflection under Mg}
    symbol: f_gv
    unit: mm
    formula: abs(Mg)*span**2/(k_deflection*Ev*If_gv)
  f_pi:
    label: {fr: flèche instantanée sous Mser, en: short-term deflection under Mser}
    symbol: f_pi
    unit: mm
    formula: abs(Mser)*span**2/(k_deflection*Ei*If_pi)
  f_v:
    label: {fr: flèche différée sous Mser, en: long-term deflection under Mser}
    symbol: f_v
    unit: mm
    article: "B.6.5,2"
    sourcing: S
    formula: abs(Mser)*span**2/(k_deflection*Ev*If_pv)
  f_t:
    label: {fr: flèche nuisible, en: harmful deflection}
    symbol: Δf_t
    unit: mm
    article: "B.6.5,2"
    sourcing: C
    formula: f_gv - f_ji + f_pi - f_gi
    valid: abs(Mg) <= abs(Mser)
    reason:
      fr: Mg dépasse Mser ; Mj, Mg et Mser doivent être ceux de la même section.
      en: Mg exceeds Mser; Mj, Mg and Mser must be those of one section.
    aliases: [Δft, flèche nuisible]
  f_lim:
    label: {fr: flèche admissible, en: allowable deflection}
    symbol: f_adm
    unit: mm
    article: "B.6.5,3"
    sourcing: S, C, R
    formula: span/250 if at == "cantilever" else span/500 if span <= 5*m else 0.5*cm + span/1000
    valid: at != "cantilever" or span <= 2*m
    reason:
      fr: La limite de flèche d'une console ne vaut que jusqu'à 2 m.
      en: The deflection limit of a cantilever holds only up to 2 m.
    aliases: [fadm, flèche admissible]
  f_checked:
    label: {fr: flèche comparée à la limite, en: deflection compared with the limit}
    symbol: f
    unit: mm
    note:
      fr: f_v majore la flèche nuisible et suffit tant qu'elle respecte la limite ; sinon il faut Mj et Mg.
      en: f_v bounds the harmful deflection and is enough while it meets the limit; beyond, Mj and Mg are needed.
    formula: f_t if known(f_t) or f_v > f_lim else f_v

example_defaults:
  {type: beam, fc28: 25 MPa, fe: 400 MPa, b: 25 cm, h: 35 cm, d: 31.5 cm, span: 4.75 m, bars: 3HA14, Mser: 30.13 kN.m, M0: 35.44 kN.m}
checks:
  deflection.limit:
    title: {fr: Flèche, en: Deflection}
    article: "B.6.5"
    sourcing: S, C
    note:
      fr: Une dispense non acquise n'est pas un défaut ; la flèche doit alors être calculée.
      en: A waiver that is not met is no failure; the deflection must then be computed.
    when: at in ("span", "cantilever")
    require: deflection_waived or f_checked <= f_lim
    unit: mm
    remedy: {fr: Augmenter la hauteur ou les aciers tendus., en: Deepen the section or add tension steel.}
    mend: [h, bars]
    examples:
      - {given: {span: 4 m}, expect: pass, values: {deflection_waived: true}}
      - {given: {Mj: 22 kN.m, Mg: 28.2 kN.m}, expect: pass, values: {I0: 101900 cm4, f_t: 6.0963 mm, f_lim: 9.5 mm}}
      - {given: {Mj: 22 kN.m, Mg: 28.2 kN.m, span: 7 m}, expect: fail}
      - {given: {}, expect: missing, values: {f_v: 9.7424 mm}, note: The upper bound is not enough.}
      - {given: {span: 4.6 m}, expect: pass, values: {deflection_waived: false}, note: The upper bound is enough.}
      - {given: {Mj: 22 kN.m, Mg: 31 kN.m}, expect: out_of_scope}
      - {given: {at: cantilever, span: 2.05 m, Mser: -20 kN.m}, expect: out_of_scope}
      - {given: {at: end_support, Mser: -10 kN.m}, expect: not_applicable}
