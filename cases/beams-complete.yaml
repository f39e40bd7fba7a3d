# Made-up members that give every input, so that each audit is complete and passes. Copy one to start your own.
rules: [bael91-99]
defaults: {fc28: 25 MPa, fe: 400 MPa, cracking: FPP}
members:
  # From its line loads: checked in span with the bottom bars and at the supports with the top bars.
  - {id: from-loads, type: beam, b: 25 cm, h: 50 cm, span: 5 m, G: 20 kN/m, Q: 10 kN/m, cover: 3 cm,
     bottom: 3HA20, top: 3HA12, links: 2HA8, st: 20 cm, bearing: 20 cm, bars_anchored: 3HA20}
  # From the forces of an analysis: the sign of each moment picks the bars in tension.
  - id: from-forces
    type: beam
    b: 30 cm
    h: 55 cm
    span: 6 m
    cover: 3 cm
    bottom: 4HA20
    links: 4HA8
    bearing: 25 cm
    bars_anchored: 4HA20
    sections:
      - {name: A, at: end_support, Mu: -40 kN.m, Mser: -29 kN.m, Vu: 150 kN, top: 3HA14, st: 20 cm}
      - {name: span, Mu: 180 kN.m, Mser: 130 kN.m, M0: 175 kN.m, Vu: 20 kN, top: 3HA12, st: 30 cm}
      - {name: B, at: inner_support, Mu: -140 kN.m, Mser: -101 kN.m, Vu: -185 kN, top: 3HA20, st: 20 cm}
  # A joist with its topping, and its precast heel on four props.
  - {id: joist, type: joist, b: 65 cm, b0: 12 cm, h0: 4 cm, h: 24 cm, rib_spacing: 65 cm, span: 4 m,
     G: 3.7 kN/m, Q: 1 kN/m, k_span: 0.85, k_support: 0.3, cover: 1 cm, bottom: 2HA12, top: 1HA12,
     links: 2HA6, st: 15 cm, bearing: 15 cm, bars_anchored: 2HA12, topping_bars: ST 10,
     heel_h: 5 cm, G_blocks: 0.95 kN/m2, props: 4}
