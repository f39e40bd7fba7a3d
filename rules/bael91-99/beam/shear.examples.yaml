# Worked examples of the shear limits and the links needed.
for: shear
example_defaults: {type: beam, fc28: 25 MPa, fe: 400 MPa, cracking: FPP, b: 30 cm, h: 65 cm, d: 60 cm, Vu: 330 kN}
examples:
  - note: Plain links.
    given: {links: 4RL8, st: 9 cm, fe_t: 235 MPa}
    values: {tau_u: 1.8333 MPa, tau_lim: 3.3333 MPa, k_shear: 1, tau_0: 0.63 MPa, At_st_req: 19.629 cm2/m,
             At_st_min: 5.1064 cm2/m, At_st: 22.34 cm2/m, st_max: 40 cm}
  - note: Harmful cracking, an indented joint.
    given: {cracking: FP, joint: indented, d: 40 cm}
    values: {tau_u: 2.75 MPa, tau_lim: 2.5 MPa, k_shear: 1, tau_0: 0.63 MPa, At_st_req: 20.317 cm2/m,
             At_st_min: 3 cm2/m, st_max: 36 cm}
  - note: Very harmful cracking.
    given: {cracking: FTP, Vu: -200 kN}
    values: {tau_u: 1.1111 MPa, tau_lim: 2.5 MPa, k_shear: 0, tau_0: 0 MPa, At_st_req: 10.648 cm2/m,
             At_st_min: 3 cm2/m, st_max: 40 cm}
  - note: A plain joint.
    given: {joint: plain}
    values: {tau_u: 1.8333 MPa, tau_lim: 3.3333 MPa, k_shear: 0, tau_0: 0 MPa, At_st_req: 17.569 cm2/m,
             At_st_min: 3 cm2/m, st_max: 40 cm}
  - note: The concrete alone is enough.
    given: {Vu: 100 kN}
    values: {tau_u: 0.55556 MPa, tau_lim: 3.3333 MPa, k_shear: 1, tau_0: 0.63 MPa, At_st_req: 0 cm2/m,
             At_st_min: 3 cm2/m, st_max: 40 cm}
  - note: Links at 45°.
    given: {link_angle: 45 deg}
    values: {tau_u: 1.8333 MPa, tau_lim: 4.5 MPa, k_shear: 1, tau_0: 0.63 MPa, At_st_req: 8.1543 cm2/m,
             At_st_min: 3 cm2/m, st_max: 40 cm}
  - note: Links at 60°.
    given: {link_angle: 60 deg}
    values: {tau_u: 1.8333 MPa, tau_lim: 3.3333 MPa, k_shear: 1, tau_0: 0.63 MPa, At_st_req: 8.442 cm2/m,
             At_st_min: 3 cm2/m, st_max: 40 cm}
  - note: Strong concrete meets the caps.
    given: {fc28: 50 MPa}
    values: {tau_u: 1.8333 MPa, tau_lim: 5 MPa, k_shear: 1, tau_0: 0.99 MPa, At_st_req: 8.0819 cm2/m,
             At_st_min: 3 cm2/m, st_max: 40 cm}
  - note: The cap in harmful cracking.
    given: {fc28: 50 MPa, cracking: FP}
    values: {tau_lim: 4 MPa}
  - note: The cap at 45°.
    given: {fc28: 50 MPa, link_angle: 45 deg}
    values: {tau_lim: 7 MPa}
