# A column, a wall and a parapet under BAEL and the Algerian seismic rules, from a thesis on an R+9 building.
rules: [bael91-99, rpa99-2003]
defaults: {fc28: 25 MPa, fe: 400 MPa, zone: IIa}
members:
  # The ground-floor column, with bars chosen for it. It is strong enough for BAEL, and too small for the RPA.
  - {id: column-seismic, type: column, a: 40 cm, b: 40 cm, l0: 3.63 m, ends: building,
     G: 1233.3 kN, Q: 306.81 kN, Nd: 1540.11 kN, bars: 8HA14}
  # The ground-floor wall, at the least length that the thesis allows.
  - {id: wall, type: wall, thickness: 25 cm, length: 1 m, he: 3.88 m}
  # The thesis finds that the bars may be 20 cm apart, then adopts 25 cm.
  - {id: parapet, type: parapet, cracking: FP, usage_group: 2, height: 0.6 m, h: 10 cm, d: 7 cm,
     G: 1.7 kN/m, Q: 1 kN/m, bars: HA8 e=25 cm, bars_y: HA8 e=10 cm}
  # Made up: the same parapet with closer bars and its cover.
  - {id: parapet-mended, type: parapet, cracking: FP, usage_group: 2, height: 0.6 m, h: 10 cm, cover: 3 cm,
     G: 1.7 kN/m, Q: 1 kN/m, bars: HA8 e=20 cm, bars_y: HA6 e=20 cm}
