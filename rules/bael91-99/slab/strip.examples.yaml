# Worked examples of a strip.
for: strip
example_defaults:
  {type: strip, fc28: 25 MPa, fe: 400 MPa, cracking: FPP, h: 18 cm, cover: 2 cm, Vu: 33 kN/m}
examples:
  - note: In span.
    given: {Mu: 19.42 kN.m/m, bars: 5HA12/ml}
    values: {b: 100 cm, d: 15.4 cm, Mrd: 28.925 kN.m, gap_clear: 18.8 cm}
    checks: {bending.elu: pass, bars.clear_gap: pass, bond.drive: not_applicable}
  - note: Over a support, with a mesh on top.
    given: {at: inner_support, Mu: -22 kN.m/m, top: ST 35}
    values: {Mrd: 20.317 kN.m, tau_se: 1.0654 MPa}
    checks: {bending.elu: fail, bond.drive: pass, slab.distribution: pass}
  - note: An axial force.
    given: {Mu: 19.42 kN.m/m, bars: 5HA12/ml, Nu: 100 kN/m}
    checks: {bending.elu: out_of_scope}
