for: beam_column
template:
  example:
    {b: 30 cm, h: 40 cm, lf: 3 m, cover: 2.5 cm,
     fc28: 25 MPa, fe: 400 MPa, cracking: FPP,
     Nu: 800 kN, Mu: 80 kN.m, Vu: 50 kN, Nser: 570 kN, Mser: 57 kN.m,
     bottom: 3HA16, top: 3HA16, links: 2HA8, st: 20 cm}
