for: joist
template:
  example:
    {b: 65 cm, b0: 12 cm, h0: 4 cm, h: 24 cm, rib_spacing: 65 cm, span: 4 m, cover: 1 cm,
     fc28: 25 MPa, fe: 400 MPa, cracking: FPP,
     G: 3.7 kN/m, Q: 1 kN/m, k_span: 0.85, k_support: 0.3,
     bottom: 2HA12, top: 1HA12, links: 2HA6, st: 15 cm, bearing: 15 cm, bars_anchored: 2HA12, topping_bars: ST 10}
