for: slab
template:
  example:
    {lx: 4 m, ly: 5 m, h: 16 cm, cover: 2 cm,
     fc28: 25 MPa, fe: 400 MPa, cracking: FPP,
     G: 5.5 kN/m2, Q: 1.5 kN/m2, k_span: 0.85, k_support: 0.5,
     bars_x: HA10 e=20 cm, bars_y: HA10 e=25 cm, bars_top: HA10 e=25 cm}
