# Worked examples of columns under centred compression.
for: column

example_defaults: {fc28: 25 MPa, fe: 400 MPa}
examples:
  - given: {a: 30 cm, b: 40 cm, lf: 3 m, Nu: 1800 kN, bars: 4HA20+2HA16, load_age: 90 day}
    values: {slenderness: 34.641, alpha: 0.71075, fcj: 25 MPa, Br: 1064 cm2, As_th: 16.162 cm2, As_min: 5.6 cm2,
             As_max: 60 cm2, As_req: 16.162 cm2, As_counted: 16.588 cm2, Nu_lim: 1810.5 kN, load_age: 90 day}
  - given: {a: 40 cm, b: 30 cm, lf: 3.1 m, Nu: 1200 kN, bars: 4HA20+2HA16, load_age: 89 day}
    values: {slenderness: 35.796, alpha: 0.63904, fcj: 25 MPa, Br: 1064 cm2, As_th: -2.661 cm2, As_min: 5.6 cm2,
             As_max: 60 cm2, As_req: 5.6 cm2, As_counted: 12.566 cm2, Nu_lim: 1538.5 kN, load_age: 89 day}
  - given: {a: 25 cm, b: 50 cm, lf: 3.5 m, Nu: 900 kN, bars: 4HA16+4HA12, bars_stiff: 4HA16+2HA12}
    values: {slenderness: 48.497, alpha: 0.55833, fcj: 25 MPa, Br: 1104 cm2, As_th: -12.434 cm2, As_min: 6 cm2,
             As_max: 62.5 cm2, As_req: 6 cm2, As_counted: 10.304 cm2, Nu_lim: 1341.6 kN, load_age: 28 day}
  - given: {a: 25 cm, b: 25 cm, lf: 3.7 m, Nu: 400 kN, bars: 4HA16+4HA12, load_age: 27 day}
    values: {slenderness: 51.269, alpha: 0.47556, fcj: 24.844 MPa, Br: 529 cm2, As_th: -3.8061 cm2, As_min: 4 cm2,
             As_max: 31.25 cm2, As_req: 4 cm2, As_counted: 8.0425 cm2, Nu_lim: 595.99 kN, load_age: 27 day}
  - given: {a: 25 cm, b: 25 cm, lf: 5 m, Nu: 300 kN, bars: 4HA16, load_age: 29 day}
    values: {slenderness: 69.282, alpha: 0.28409, fcj: 25 MPa, Br: 529 cm2, As_th: 2.1956 cm2, As_min: 4 cm2,
             As_max: 31.25 cm2, As_req: 4 cm2, As_counted: 8.0425 cm2, Nu_lim: 357.77 kN, load_age: 29 day}
  - given: {diameter: 35 cm, lf: 4.375 m, Nu: 900 kN, bars: 6HA10, load_age: 50 day}
    values: {slenderness: 50, alpha: 0.54875, fcj: 25 MPa, Br: 855.3 cm2, As_th: 1.616 cm2, As_min: 4.3982 cm2,
             As_max: 48.106 cm2, As_req: 4.3982 cm2, As_counted: 4.7124 cm2, Nu_lim: 959.1 kN, load_age: 50 day}
  - given: {diameter: 20 cm, lf: 3.5 m, Nu: 100 kN, bars: 6HA12, load_age: 14 day}
    values: {slenderness: 70, alpha: 0.2551, fcj: 21.368 MPa, Br: 254.47 cm2, As_th: -0.30959 cm2,
             As_min: 2.5133 cm2, As_max: 15.708 cm2, As_req: 2.5133 cm2, As_counted: 6.7858 cm2, Nu_lim: 162.96 kN,
             load_age: 14 day}
  - given: {l0: 3 m, ends: building}
    values: {lf: 2.1 m}
  - given: {l0: 3 m, ends: pinned}
    values: {lf: 3 m}
  - given: {l0: 3 m, ends: fixed_pinned}
    values: {lf: 2.121 m}
  - given: {l0: 3 m, ends: fixed}
    values: {lf: 1.5 m}
  - given: {l0: 3 m, ends: cantilever}
    values: {lf: 6 m}
  - given: {G: 930 kN, Q: 163 kN}
    values: {Nu: 1500 kN}
  - given: {lf: 2.1 m, slenderness_target: 30, Nu: 1500 kN, load_age: 90 day, a: 25 cm}
    values: {side_slender: 24.249 cm, diameter_slender: 28 cm, Br_req: 1093 cm2, side_req: 35.06 cm,
             b_req: 49.52 cm, diameter_req: 39.304 cm}
  - given: {lf: 2.83 m, slenderness_target: 35, Nu: 1800 kN, load_age: 90 day}
    values: {side_slender: 28.01 cm, diameter_slender: 32.343 cm, Br_req: 1372.2 cm2, side_req: 39.044 cm,
             b_req: 54.759 cm, diameter_req: 43.799 cm}
