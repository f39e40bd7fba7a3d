# Worked examples of torsion.
for: torsion
example_defaults: {type: beam, fc28: 25 MPa, fe: 400 MPa, cracking: FPP, b: 30 cm, h: 65 cm, d: 60 cm, Vu: 200 kN, links: 4HA8, st: 15 cm}
examples:
  - note: Solid.
    given: {Tu: 25 kN.m}
    values: {wall_thickness: 15 cm, e_torsion: 5 cm, Omega: 1500 cm2, u_torsion: 170 cm, tau_t: 1.6667 MPa,
             tau_total: 2.0031 MPa, At_st_torsion: 2.3958 cm2/m, leg_st_req: 3.5485 cm2/m, leg_st: 3.351 cm2/m,
             As_torsion: 4.0729 cm2}
  - note: Hollow, with thick walls.
    given: {Tu: -25 kN.m, wall_thickness: 10 cm}
    values: {wall_thickness: 10 cm, e_torsion: 5 cm, Omega: 1500 cm2, u_torsion: 170 cm, tau_t: 1.6667 MPa,
             tau_total: 2.7778 MPa, At_st_torsion: 2.3958 cm2/m, leg_st_req: 3.5485 cm2/m, leg_st: 3.351 cm2/m,
             As_torsion: 4.0729 cm2}
  - note: Hollow, with thin walls.
    given: {Tu: 25 kN.m, b: 90 cm, wall_thickness: 8 cm}
    values: {wall_thickness: 8 cm, e_torsion: 8 cm, Omega: 4674 cm2, u_torsion: 278 cm, tau_t: 0.3343 MPa,
             tau_total: 0.70467 MPa, At_st_torsion: 0.76888 cm2/m, leg_st_req: 0.76888 cm2/m, leg_st: 3.351 cm2/m,
             As_torsion: 2.1375 cm2}
