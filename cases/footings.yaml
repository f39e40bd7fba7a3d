# Footings by the strut method, after OFPPT, module 13, Application des règles de béton armé aux états limites.
rules: [bael91-99]
members:
  # Exercise I: one metre of wall.
  - {id: strip-footing, type: strip_footing, fc28: 25 MPa, fe: 400 MPa, cracking: FPP, a: 20 cm, width: 50 cm,
     h: 25 cm, d: 20 cm, G: 0.3 MN/m, Q: 0.05 MN/m, soil: 0.75 MPa, bars: 6HA8/ml, bars_long: 4HA8}
  # Exercise II.
  - {id: pad-footing, type: pad_footing, fc28: 22 MPa, fe: 400 MPa, cracking: FPP, a: 20 cm, b: 25 cm,
     width: 1.25 m, length: 1.55 m, h: 40 cm, d: 35 cm, G: 0.167 MN, Q: 0.383 MN, soil: 0.3 MPa, bars_x: 8HA12,
     bars_y: 10HA12}
  # The same footing on a weaker soil, where cracking is harmful.
  - {id: pad-footing-cracking, type: pad_footing, fc28: 22 MPa, fe: 400 MPa, cracking: FP, a: 20 cm, b: 25 cm,
     width: 1.25 m, length: 1.55 m, h: 40 cm, d: 35 cm, G: 0.167 MN, Q: 0.383 MN, soil: 2.5 bar, bars_x: 8HA12,
     bars_y: 10HA12}
  # Exercise II with its cover and hooks, so that the audit is complete.
  - {id: pad-footing-complete, type: pad_footing, fc28: 22 MPa, fe: 400 MPa, cracking: FPP, a: 20 cm, b: 25 cm,
     width: 1.25 m, length: 1.55 m, h: 40 cm, d: 35 cm, G: 0.167 MN, Q: 0.383 MN, soil: 0.3 MPa, bars_x: 8HA12,
     bars_y: 10HA12, cover: 4 cm, hooks: true}
