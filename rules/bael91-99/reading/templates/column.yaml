for: column
template:
  example:
    {a: 30 cm, b: 40 cm, lf: 3 m, cover: 3 cm,
     fc28: 25 MPa, fe: 400 MPa, cracking: FPP,
     Nu: 1500 kN, Nser: 1080 kN, load_age: 90 day,
     bars: 6HA16, links: HA8, st: 20 cm}
