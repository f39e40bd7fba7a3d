for: stair
template:
  example:
    {h: 18 cm, landing_1: 0 m, flight: 2.4 m, landing_2: 1.2 m, riser: 17 cm, going: 30 cm, cover: 2 cm,
     fc28: 25 MPa, fe: 400 MPa, cracking: FPP,
     G_landing: 6.35 kN/m2, G_flight: 9.35 kN/m2, G_after: 1.85 kN/m2, Q: 2.5 kN/m2, k_span: 0.85, k_support: 0.3,
     bars: 7HA12/ml, bars_y: 4HA10/ml, bars_top: 5HA10/ml, bearing: 15 cm, bars_anchored: 7HA12/ml}
