# Columns under centred compression. Most lack a cover or a cracking class, so their detailing shows as missing.
rules: [bael91-99]
members:
  # OFPPT, module 13, Application des règles de béton armé aux états limites:
  # columns, exercise I.
  - {id: column-30x40, type: column, fc28: 25 MPa, fe: 400 MPa, a: 30 cm, b: 40 cm, lf: 3 m, Nu: 1800 kN,
     load_age: 90 day, bars: 4T20+2T16, links: HA8, st: 20 cm}
  # OFPPT module 13: columns, exercise II. It keeps the α of its trial slenderness.
  - {id: column-round-35, type: column, fc28: 25 MPa, fe: 400 MPa, diameter: 35 cm, l0: 4 m, ends: fixed_pinned,
     Nu: 1.8 MN, load_age: 90 day, bars: 9HA20, links: HA8, st: 25 cm}
  # OFPPT module 13: practical 1, in tonnes-force, with a section chosen for it.
  - {id: column-tonnes, type: column, fc28: 22 MPa, fe: 400 MPa, a: 25 cm, b: 30 cm, l0: 2.9 m, ends: building,
     G: 45 tf, Q: 25 tf, load_age: 60 day, bars: 6HA16, links: HA6, st: 20 cm}
  # The course chapter "Calcul des sections en compression simple (Poteaux)": exercise 1.
  - {id: column-fe500, type: column, fc28: 25 MPa, fe: 500 MPa, a: 30 cm, b: 40 cm, lf: 3 m, Nu: 2000 kN,
     load_age: 90 day, bars: 4HA25, links: HA8, st: 35 cm}
  # The same chapter, exercise 2. Its least steel uses the perimeter of another column.
  - {id: column-25x25, type: column, fc28: 25 MPa, fe: 400 MPa, a: 25 cm, b: 25 cm, l0: 3 m, ends: building,
     Nu: 1.04 MN, load_age: 90 day, bars: 4HA20}
  # The same chapter, exercise 3: loaded before 90 days.
  - {id: column-loaded-at-50-days, type: column, fc28: 25 MPa, fe: 400 MPa, diameter: 35 cm, lf: 4 m, Nu: 900 kN,
     load_age: 50 day, bars: 6HA10}
  # The same chapter, exercise 4. It spaces the ties for HA14 and then uses HA12.
  - {id: column-ties-too-far-apart, type: column, fc28: 25 MPa, fe: 400 MPa, a: 25 cm, b: 45 cm, l0: 3 m,
     ends: building, G: 930 kN, Q: 163 kN, load_age: 90 day, bars: 6HA12, links: HA6, st: 20 cm}
  # Made up: above a slenderness of 35 only the corner bars count.
  - {id: column-corner-bars-only, type: column, fc28: 25 MPa, fe: 400 MPa, a: 25 cm, b: 25 cm, lf: 4 m, Nu: 650 kN,
     load_age: 90 day, bars: 4HA16+4HA12}
  # Made up: above a slenderness of 70 the method no longer applies.
  - {id: column-too-slender, type: column, fc28: 25 MPa, fe: 400 MPa, a: 20 cm, b: 30 cm, lf: 4.5 m, Nu: 100 kN,
     bars: 4HA12}
  # Made up: every input is given, so that the audit is complete.
  - {id: column-complete, type: column, fc28: 25 MPa, fe: 400 MPa, cracking: FPP, a: 30 cm, b: 40 cm, l0: 3.2 m,
     ends: building, G: 800 kN, Q: 250 kN, continuity: 1.1, bars: 4HA16+2HA14, links: HA6, st: 20 cm, cover: 3 cm,
     lap: 40 cm}
