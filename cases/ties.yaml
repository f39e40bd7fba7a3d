# Ties in centred tension, after the course chapter "Calcul des sections en traction simple (Tirants)".
rules: [bael91-99]
members:
  # Exercise 1.
  - {id: tie-15x15, type: tie, fc28: 20 MPa, fe: 400 MPa, cracking: FPP, a: 15 cm, b: 15 cm, Nu: 400 kN,
     Nser: 290 kN, bars: 4HA20}
  # Exercise 2: the service limit governs.
  - {id: tie-25x25, type: tie, fc28: 25 MPa, fe: 500 MPa, cracking: FP, a: 25 cm, b: 25 cm, Nu: 0.5 MN,
     Nser: 0.4 MN, bars: 8HA16}
  # Exercise 3: from G and Q.
  - {id: tie-from-loads, type: tie, fc28: 20 MPa, fe: 400 MPa, cracking: FPP, a: 20 cm, b: 30 cm, G: 240 kN,
     Q: 180 kN, bars: 6HA20}
  # Made up, on the course's stress limit for very harmful cracking.
  - {id: stress-limits-ftp, type: tie, fc28: 25 MPa, fe: 400 MPa, cracking: FTP, a: 20 cm, b: 20 cm, Nu: 200 kN,
     Nser: 145 kN, bars: 4HA16}
  # Made up: every input is given, so that the audit is complete.
  - {id: tie-complete, type: tie, fc28: 25 MPa, fe: 500 MPa, cracking: FP, a: 25 cm, b: 25 cm, G: 250 kN,
     Q: 100 kN, bars: 8HA16, links: HA6, st: 25 cm, cover: 3 cm, lap: 75 cm}
