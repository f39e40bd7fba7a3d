for: tie
template:
  example:
    {a: 25 cm, b: 25 cm, cover: 3 cm,
     fc28: 25 MPa, fe: 500 MPa, cracking: FP,
     Nu: 490 kN, Nser: 350 kN,
     bars: 8HA16, links: HA6, st: 25 cm, lap: 75 cm}
