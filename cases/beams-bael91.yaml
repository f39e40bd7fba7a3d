# Service design under the 1991 stress limits, after OFPPT, module 13.
rules: [bael91]
members:
  # Bending, exercise II.
  - {id: beam-service-single, type: beam, fc28: 20 MPa, fe: 400 MPa, cracking: FP, b: 30 cm, h: 60 cm,
     d: 55 cm, Mser: 0.2 MN.m, bars: 5HA25}
  # Exercise III, with compression steel.
  - {id: beam-service-double, type: beam, fc28: 20 MPa, fe: 400 MPa, cracking: FP, b: 30 cm, h: 60 cm,
     d: 55 cm, d_c: 5 cm, Mser: 0.3 MN.m, bars: 7HA25, bars_c: 4HA20}
