# Beam sections from courses and a thesis. Most give only what their exercise needs, so other checks show as missing.
rules: [bael91-99]
members:
  # OFPPT, module 13, Application des règles de béton armé aux états limites: bending, exercise I, no 1.
  - {id: beam-pivot-a, type: beam, fc28: 25 MPa, fe: 500 MPa, b: 30 cm, h: 60 cm, d: 55 cm, Mu: 0.193 MN.m,
     bars: 3HA20}
  # No 2, with too few bars.
  - {id: beam-pivot-b, type: beam, fc28: 25 MPa, fe: 500 MPa, b: 30 cm, h: 60 cm, d: 55 cm, Mu: 0.284 MN.m,
     bars: 4HA20}
  # No 3, which needs compression steel.
  - {id: beam-compression-steel, type: beam, fc28: 25 MPa, fe: 500 MPa, b: 30 cm, h: 60 cm, d: 55 cm,
     d_c: 5 cm, Mu: 0.53 MN.m, bars: 6HA25, bars_c: 3HA12}
  # The same beam without its compression steel: the bars do not yield.
  - {id: beam-over-reinforced, type: beam, fc28: 25 MPa, fe: 500 MPa, b: 30 cm, h: 60 cm, d: 55 cm, d_c: 5 cm,
     Mu: 0.53 MN.m, bars: 6HA25}
  # OFPPT module 13: practical 2, with bars chosen for it.
  - {id: beam-tp2, type: beam, fc28: 22 MPa, fe: 400 MPa, cracking: FPP, fe_t: 235 MPa, b: 30 cm, h: 65 cm,
     d: 60 cm, d_c: 5 cm, Mu: 545 kN.m, Vu: 330 kN, bars: 8HA25, bars_c: 3HA12, links: 4RL8, st: 9 cm}
  # Centre universitaire de Mila, Calcul de sections en béton armé soumises à la flexion simple, with d = 0.9 h.
  - {id: beam-25x50, type: beam, fc28: 25 MPa, fe: 400 MPa, b: 25 cm, h: 50 cm, d: 45 cm, Mu: 0.153 MN.m,
     bars: 4HA20}
  # The same course: its T section, with a flange chosen for it.
  - {id: tee-axis-in-web, type: beam, fc28: 20 MPa, fe: 400 MPa, cracking: FP, b: 100 cm, b0: 30 cm,
     h0: 10 cm, h: 70 cm, d: 65 cm, d_c: 4 cm, Mu: 0.8 MN.m, Mser: 0.4 MN.m, bars: 9HA25}
  # A thesis on an R+9 building in Algeria: the ring beam at its supports.
  - {id: beam-hogging, type: beam, fc28: 25 MPa, fe: 400 MPa, cracking: FP, b: 25 cm, h: 35 cm, d: 31.5 cm,
     Mu: -14.4 kN.m, Mser: -10.63 kN.m, bars: 2HA12+1HA10}
  # Its span. The thesis takes the support moment for the stresses, and reads the deflection waiver backwards.
  - {id: ring-beam-span, type: beam, fc28: 25 MPa, fe: 400 MPa, cracking: FP, b: 25 cm, h: 35 cm, d: 31.5 cm,
     span: 4.75 m, Mu: 40.8 kN.m, Mser: 30.13 kN.m, M0: 35.44 kN.m, Vu: 40.42 kN, bars: 3HA14, links: 4HA8,
     st: 15 cm}
  # The same span, with made-up stages of loading.
  - {id: ring-beam-harmful-deflection, type: beam, fc28: 25 MPa, fe: 400 MPa, cracking: FPP, b: 25 cm,
     h: 35 cm, d: 31.5 cm, span: 4.75 m, Mu: 40.8 kN.m, Mser: 30.13 kN.m, M0: 35.44 kN.m, Mj: 22 kN.m,
     Mg: 28.2 kN.m, bars: 3HA14}
  # The same thesis: the landing beam at its supports. It puts a moment where the shear belongs.
  - {id: landing-beam-support, type: beam, fc28: 25 MPa, fe: 400 MPa, cracking: FP, at: end_support, b: 25 cm,
     h: 30 cm, d: 28 cm, bearing: 25.2 cm, Mu: -23.17 kN.m, Mser: -16.73 kN.m, Vu: 89.05 kN, bars: 3HA12}
  # Made up: torsion with shear.
  - {id: torsion-with-shear, type: beam, fc28: 25 MPa, fe: 500 MPa, cracking: FPP, b: 30 cm, h: 50 cm,
     d: 45 cm, Vu: 120 kN, Tu: 22 kN.m, bars: 4HA16, links: 2HA8, st: 15 cm}
