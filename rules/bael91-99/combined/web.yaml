# Shear with an axial force, and the forces that cannot be checked with one.
for: combined_web
uses:
  - materials
  - links
  - detailing
  - combined
  - group: shear
    when_given: [Vu]

inputs:
  Mu_y:
    label: {fr: moment ultime autour du second axe, en: ultimate moment about the second axis}
    help: &unchecked
      fr: Non traité ; toute valeur non nulle met la résistance hors domaine.
      en: Not covered; any value but zero puts the resistance out of scope.
    symbol: M_u,y
    unit: kN.m
    range: [-100000 kN.m, 100000 kN.m]
    default: 0 kN.m
    aliases: [Mu_2, Mu_z]
  Vu_2:
    label: {fr: effort tranchant ultime selon le second axe, en: ultimate shear along the second axis}
    help: *unchecked
    symbol: V_u,2
    unit: kN
    range: [-50000 kN, 50000 kN]
    default: 0 kN
  Tu:
    label: {fr: moment de torsion ultime, en: ultimate torque}
    help: *unchecked
    symbol: T_u
    unit: kN.m
    range: [-100000 kN.m, 100000 kN.m]
    default: 0 kN.m
    aliases: [torsion]

quantities:
  phi_outer:
    label: {fr: épaisseur des cadres, en: thickness of the links}
    symbol: φ_t
    unit: mm
    formula: phi_t
  simple_bending:
    replaces: true
    label: {fr: "flexion dans un seul plan, sans torsion", en: "bending in one plane, with no torsion"}
    formula: Mu_y == 0 and Vu_2 == 0 and Tu == 0
  k_axial:
    label: {fr: effet de l'effort normal sur la part du béton, en: effect of the axial force on the concrete's share}
    symbol: k_N
    article: "A.5.1,23"
    sourcing: C
    formula: 1 + 3*Nu/(B_gross*fc28) if Nu >= 0 else 1 - 10*abs(Nu)/(B_gross*fc28)
  k_shear:
    replaces: true
    sourcing: S, C
    formula: min(k_axial, 0) if concrete_shear_lost else k_axial

example_defaults: {type: cross_section, fc28: 25 MPa, fe: 400 MPa, cracking: FPP, b: 30 cm, h: 50 cm, d: 45 cm, Vu: 200 kN}
examples:
  - {given: {Nu: 600 kN}, values: {k_shear: 1.48, At_st_req: 5.2620 cm2/m}}
  - {given: {Nu: -150 kN}, values: {k_shear: 0.6}}
  - {given: {Nu: 600 kN, cracking: FTP}, values: {k_shear: 0}}
  - {given: {Nu: -600 kN, joint: plain}, values: {k_shear: -0.6, At_st_req: 17.820 cm2/m}}
  - {given: {Nu: 600 kN, Vu: ~}, checks: {shear.stress: not_applicable}}
  - {given: {Nu: 600 kN, Mu: 10 kN.m, As: 6 cm2, Tu: 1 kN.m}, checks: {combined.elu: out_of_scope}}
  - {given: {Nu: 600 kN, Mu: 10 kN.m, As: 6 cm2, Vu_2: 1 kN}, checks: {combined.elu: out_of_scope}}
