for: strip_footing
template:
  example:
    {a: 20 cm, width: 1.2 m, h: 30 cm, d: 26 cm, cover: 3 cm,
     fc28: 25 MPa, fe: 400 MPa, cracking: FPP, soil: 0.3 MPa,
     Nu: 280 kN, Nser: 200 kN,
     bars: HA12 e=20 cm, bars_long: 4HA10, hooks: true}
