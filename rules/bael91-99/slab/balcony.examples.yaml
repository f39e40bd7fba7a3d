# Worked examples of a balcony.
for: balcony
example_defaults:
  {type: balcony, fc28: 25 MPa, fe: 400 MPa, cracking: FP, span: 1.2 m, h: 15 cm, d: 12 cm, G: 5.55 kN/m2,
   Q: 3.5 kN/m2, G_tip: 0.9 kN/m, bars: 4HA12/ml}
examples:
  - note: With a balustrade.
    given: {}
    values: {Mu: 10.633 kN.m, Mser: 7.596 kN.m, Vu: 16.506 kN, As_elu: 2.6175 cm2, sigma_s: 154.58 MPa,
             tau_u: 0.13755 MPa, f_v: 1.0772 mm, f_lim: 4.8 mm}
    checks: {bending.elu: pass, bond.drive: pass, deflection.limit: pass, support.strut: not_applicable}
  - note: With a handrail load.
    given: {span: 1.8 m, Q_handrail: 1 kN/m, handrail_height: 1.1 m, G_j: 3.75 kN/m2}
    values: {Mu: 24.48 kN.m, Mser: 17.381 kN.m, Vu: 24.152 kN, As_elu: 6.2667 cm2, sigma_s: 353.71 MPa,
             tau_u: 0.20126 MPa, f_v: 8.5457 mm, f_t: 6.3952 mm, f_lim: 7.2 mm}
    checks: {bending.elu: fail, deflection.limit: pass}
  - note: A handrail with no load given.
    given: {handrail_height: 1 m}
    checks: {bending.elu: missing}
  - note: An accidental situation.
    given: {situation: accidental, FA: 2 kN/m2, psi_1: 0.75, Q_handrail: 1 kN/m, handrail_height: 1 m}
    values: {Mu: 9.156 kN.m}
  - note: A moment given as hogging.
    given: {Mu: -19 kN.m}
    values: {sigma_s: 154.58 MPa}
    checks: {bending.elu: fail}
  - note: A net uplift.
    given: {Gmin: -13 kN/m2}
    checks: {bending.elu: out_of_scope}
