for: parapet
template:
  example:
    {height: 0.6 m, h: 10 cm, cover: 3 cm,
     fc28: 25 MPa, fe: 400 MPa, cracking: FP,
     G: 1.7 kN/m, Q: 1 kN/m,
     bars: HA8 e=20 cm, bars_y: HA6 e=20 cm}
