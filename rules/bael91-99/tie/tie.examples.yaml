# Worked examples of the steel that a tie needs.
for: tie

example_defaults: {fc28: 25 MPa, fe: 400 MPa}
examples:
  - given: {cracking: FPP, diameter: 25 cm, Nu: 400 kN, Nser: 290 kN}
    values: {As_elu: 11.5 cm2, As_min: 2.5771 cm2, As_req: 11.5 cm2}
  - given: {cracking: FP, diameter: 25 cm, Nu: 400 kN, Nser: 290 kN}
    values: {As_elu: 11.5 cm2, As_els: 14.383 cm2, As_min: 2.5771 cm2, As_req: 14.383 cm2}
  - given: {cracking: FP, diameter: 25 cm, Nu: 600 kN, Nser: 290 kN}
    values: {As_elu: 17.25 cm2, As_els: 14.383 cm2, As_min: 2.5771 cm2, As_req: 17.25 cm2}
  - given: {cracking: FTP, diameter: 40 cm, Nu: 50 kN, Nser: 35 kN}
    values: {As_elu: 1.4375 cm2, As_els: 2.1698 cm2, As_min: 6.5973 cm2, As_req: 6.5973 cm2}
  - given: {cracking: FPP, diameter: 40 cm, Nu: 50 kN, Nser: 35 kN}
    values: {As_elu: 1.4375 cm2, As_min: 6.5973 cm2, As_req: 6.5973 cm2}
