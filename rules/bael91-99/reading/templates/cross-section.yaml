for: cross_section
template:
  example:
    {b: 30 cm, h: 50 cm, cover: 3 cm,
     fc28: 25 MPa, fe: 400 MPa, cracking: FPP,
     Nu: 600 kN, Mu: 120 kN.m, Vu: 50 kN, Nser: 430 kN, Mser: 85 kN.m,
     bottom: 3HA16, top: 3HA16, links: 2HA8, st: 20 cm}
