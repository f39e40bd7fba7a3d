# The joists of a block floor, from a thesis on an R+9 building in Algeria.
rules: [bael91-99]
members:
  # In span. The thesis takes the rib alone for the stresses and the whole flange for the least steel.
  - {id: joist-span, type: joist, fc28: 25 MPa, fe: 400 MPa, cracking: FPP, b: 65 cm, b0: 12 cm, h0: 4 cm,
     h: 24 cm, d: 21.5 cm, span: 4.75 m, Mu: 12.677 kN.m, Mser: 9.228 kN.m, M0: 12.24 kN.m, Vu: 14.364 kN,
     bars: 2HA10+1HA8, links: 2HA8, st: 20 cm}
  # Over an inner support.
  - {id: joist-support, type: joist, fc28: 25 MPa, fe: 400 MPa, cracking: FPP, at: inner_support, b: 65 cm,
     b0: 12 cm, h0: 4 cm, h: 24 cm, d: 21.5 cm, bearing: 19.35 cm, Mu: -7.805 kN.m, Mser: -5.682 kN.m,
     Vu: 14.364 kN, bars: 2HA10}
