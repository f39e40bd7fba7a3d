# Worked examples of the least tension steel.
for: bending_fragility
example_defaults: {type: beam, fc28: 25 MPa, fe: 500 MPa, b: 30 cm, h: 60 cm, d: 55 cm}
examples:
  - note: Rectangle.
    given: {Mu: 100 kN.m}
    values: {B_gross: 1800 cm2, v_top: 30 cm, I_gross: 540000 cm4, As_min: 1.5939 cm2}
  - note: T in sagging.
    given: {b: 100 cm, b0: 30 cm, h0: 10 cm, Mu: 100 kN.m}
    values: {B_gross: 2500 cm2, v_top: 23 cm, I_gross: 860830 cm4, As_min: 2.0106 cm2}
  - note: T in hogging.
    given: {b: 100 cm, b0: 30 cm, h0: 10 cm, Mu: -100 kN.m}
    values: {B_gross: 2500 cm2, v_top: 23 cm, I_gross: 860830 cm4, As_min: 3.2345 cm2}
