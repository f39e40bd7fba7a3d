for: pad_footing
template:
  example:
    {a: 30 cm, b: 30 cm, width: 1.6 m, length: 1.6 m, h: 40 cm, d: 35 cm, cover: 3 cm,
     fc28: 25 MPa, fe: 400 MPa, cracking: FPP, soil: 0.3 MPa,
     Nu: 600 kN, Nser: 430 kN,
     bars_x: 9HA12, bars_y: 9HA12, hooks: true}
