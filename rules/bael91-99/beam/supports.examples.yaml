# Worked examples of the steel to anchor over an inner support.
for: supports
example_defaults: {type: beam, fc28: 25 MPa, fe: 400 MPa, cracking: FPP, b: 30 cm, h: 65 cm, d: 60 cm, at: inner_support, Vu: 300 kN}
examples:
  - note: The hogging moment relieves the bottom bars.
    given: {Mu: -100 kN.m, bars: 4HA16}
    values: {As_support: 3.3009 cm2, tau_se: 2.7631 MPa}
  - note: The same moment given as a magnitude.
    given: {Mu: 100 kN.m, bars: 4HA16}
    values: {As_support: 3.3009 cm2, tau_se: 2.7631 MPa}
  - note: A moment that does sag adds to the pull.
    given: {Mu: 100 kN.m, bottom: 3HA16, top: 4HA16}
    values: {As_support: 13.949 cm2, tau_se: 3.6841 MPa}
