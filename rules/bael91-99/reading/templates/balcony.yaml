for: balcony
template:
  example:
    {span: 1.2 m, h: 16 cm, cover: 3 cm,
     fc28: 25 MPa, fe: 400 MPa, cracking: FP,
     G: 5.5 kN/m2, Q: 3.5 kN/m2, G_tip: 0.9 kN, Q_handrail: 1 kN, handrail_height: 1 m,
     bars: 5HA12/ml, bars_y: 4HA8/ml}
