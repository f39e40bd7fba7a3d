# Worked examples of the steel needed under an axial force with bending.
for: combined

example_defaults:
  {type: cross_section, fc28: 25 MPa, fe: 500 MPa, b: 30 cm, h: 50 cm, d: 45 cm, d_c: 5 cm}
examples:
  - note: "Partly compressed."
    given: {Nu: 600 kN, Mu: 170 kN.m}
    values: {Mua: 290 kN.m, mu_bu: 0.33696, As_th: 5.0695 cm2, As_elu: 5.0695 cm2, Asc_elu: 0 cm2}
  - note: "With compression steel."
    given: {Nu: 600 kN, Mu: -300 kN.m}
    values: {Mua: 420 kN.m, mu_bu: 0.48802, As_th: 13.662 cm2, As_elu: 13.662 cm2, Asc_elu: 5.755 cm2}
  - note: "The concrete is enough."
    given: {Nu: 600 kN, Mu: 30 kN.m}
    values: {Mua: 150 kN.m, mu_bu: 0.17429, As_th: -5.315 cm2, As_elu: 0 cm2, Asc_elu: 0 cm2}
  - note: "Tension just outside the layers."
    given: {Nu: -300 kN, Mu: 61 kN.m}
    values: {Mua: 1 kN.m, mu_bu: 0.0011619, As_th: 6.9511 cm2, As_elu: 6.9511 cm2, Asc_elu: 0 cm2}
  - note: "Wholly in tension."
    given: {Nu: -300 kN, Mu: 20 kN.m}
    values: {Mua: -40 kN.m, As_elu: 4.6 cm2, Asc_elu: 2.3 cm2}
  - note: "Tension just inside the layers."
    given: {Nu: -300 kN, Mu: 59 kN.m}
    values: {Mua: -1 kN.m, As_elu: 6.8425 cm2, Asc_elu: 0.0575 cm2}
  - note: "Wholly compressed, one layer needed."
    given: {Nu: 2300 kN, Mu: 60 kN.m}
    values: {Mua: 520 kN.m, mu_bu: 0.60421, As_th: -19.688 cm2, As_elu: 0 cm2, Asc_elu: 11.505 cm2}
  - note: "Wholly compressed, both layers needed."
    given: {Nu: 2800 kN, Mu: 50 kN.m}
    values: {Mua: 610 kN.m, mu_bu: 0.70879, As_th: -26.013 cm2, As_elu: 5.3125 cm2, Asc_elu: 11.562 cm2}
  - note: "Just beyond the concrete alone."
    given: {Nu: 2170 kN, Mu: 2 kN.m, fe: 400 MPa}
    values: {Mua: 436 kN.m, mu_bu: 0.50661, As_th: -25.889 cm2, As_elu: 0.50312 cm2, Asc_elu: 0.79063 cm2}
  - note: "T, with the block in the flange."
    given: {b: 80 cm, b0: 30 cm, h0: 12 cm, Nu: 1690 kN, Mu: 50 kN.m}
    values: {Mua: 388 kN.m, mu_bu: 0.16906, As_th: -17 cm2, As_elu: 0 cm2, Asc_elu: 0 cm2}
  - note: "T, nearly all compressed."
    given: {b: 80 cm, b0: 30 cm, h0: 12 cm, Nu: 1720 kN, Mu: 50 kN.m}
    values: {design_applies: false}
