# Sections and columns under an axial force with bending. Compression is positive; moments are about mid-depth.
rules: [bael91-99]
defaults: {fc28: 25 MPa, fe: 400 MPa}
members:
  # The base of the parapet, from a thesis on an R+9 building in Algeria.
  - {id: parapet-section, type: cross_section, cracking: FP, b: 100 cm, h: 10 cm, d: 7 cm,
     Nu: 2.29 kN, Mu: 0.9 kN.m, Nser: 1.7 kN, Mser: 0.6 kN.m, bars: 4HA8}
  # The others are made up.
  - {id: section-compressed, type: cross_section, fe: 500 MPa, b: 30 cm, h: 50 cm, d: 45 cm, d_c: 5 cm,
     Nu: 600 kN, Mu: 170 kN.m, bars: 3HA16, bars_c: 3HA16}
  # The bars could carry 262 kN, but not a centred tension: they are all on one face.
  - {id: tension-on-one-face, type: cross_section, fe: 500 MPa, b: 30 cm, h: 50 cm, d: 45 cm,
     Nu: -200 kN, Mu: 0 kN.m, bars: 3HA16}
  # A column with all its data. Its depths d and d_c follow from the cover.
  - {id: frame-column, type: beam_column, cracking: FPP, b: 30 cm, h: 40 cm, lf: 3 m, cover: 2.4 cm,
     Nu: 800 kN, Mu: 80 kN.m, Vu: 50 kN, Nser: 570 kN, Mser: 57 kN.m, bars: 3HA16, bars_c: 3HA16, links: 2HA8, st: 20 cm}
