for: strip
template:
  example:
    {h: 20 cm, span: 3 m, at: span, cover: 2 cm,
     fc28: 25 MPa, fe: 400 MPa, cracking: FPP,
     Mu: 14 kN.m, Mser: 10 kN.m, M0: 12 kN.m, Vu: 20 kN,
     bars: HA10 e=20 cm, bars_y: HA8 e=25 cm}
