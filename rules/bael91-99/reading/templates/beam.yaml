for: beam
template:
  example:
    {b: 30 cm, h: 55 cm, d: ~, span: 6 m, at: span, cover: 3 cm,
     fc28: 25 MPa, fe: 400 MPa, cracking: FPP,
     Mu: 180 kN.m, Mser: 130 kN.m, M0: 175 kN.m, Vu: 60 kN,
     bottom: 4HA20, top: 3HA12, links: 4HA8, st: 15 cm, bearing: 25 cm, bars_anchored: 4HA20}
