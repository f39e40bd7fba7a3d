# Worked examples of the resisting moment.
for: bending_resistance
example_defaults: {type: beam, fc28: 25 MPa, fe: 500 MPa, b: 30 cm, h: 60 cm, d: 55 cm, Mu: 100 kN.m}
examples:
  - note: The bars just yield.
    given: {As: 26 cm2}
    values: {web_resists: false, steel_yields: true, y_single: 33.248 cm, Mrd_single: 471.4 kN.m, y_rd: 33.248 cm,
             Mrd: 471.4 kN.m}
  - note: The bars just stay elastic.
    given: {As: 27 cm2}
    values: {web_resists: false, steel_yields: false, y_single: 34.092 cm, Mrd_single: 479.45 kN.m, y_rd: 34.092 cm,
             Mrd: 479.45 kN.m}
  - note: Far too much steel.
    given: {As: 60 cm2}
    values: {web_resists: false, steel_yields: false, y_single: 41.235 cm, Mrd_single: 539.85 kN.m, y_rd: 41.235 cm,
             Mrd: 539.85 kN.m}
  - note: Pivot A, elastic compression bars.
    given: {bars: 3HA20, bars_c: 3HA12, d_c: 5 cm}
    values: {web_resists: false, steel_yields: true, y_single: 12.052 cm, Mrd_single: 205.62 kN.m, y_rd: 9.8891 cm,
             sigma_sc_rd: 216.76 MPa, Mrd: 208.4 kN.m}
  - note: The top bars lie below the neutral axis and yield in tension.
    given: {bars: 2HA10, bars_c: 2HA10, d_c: 20 cm}
    values: {web_resists: false, steel_yields: true, y_single: 2.0087 cm, Mrd_single: 37.014 kN.m, y_rd: 4.0174 cm,
             sigma_sc_rd: -434.78 MPa, Mrd: 49.027 kN.m}
  - note: Pivot B, elastic compression bars.
    given: {bars: 5HA25, bars_c: 3HA16, d_c: 14 cm}
    values: {web_resists: false, steel_yields: true, y_single: 31.386 cm, Mrd_single: 452.95 kN.m, y_rd: 25.726 cm,
             sigma_sc_rd: 319.06 MPa, Mrd: 469.97 kN.m}
  - note: Pivot B, both layers yield.
    given: {bars: 6HA25, bars_c: 3HA12, d_c: 5 cm}
    values: {web_resists: false, steel_yields: false, y_single: 34.906 cm, Mrd_single: 487.04 kN.m, y_rd: 33.324 cm,
             sigma_sc_rd: 434.78 MPa, Mrd: 545.89 kN.m}
  - note: Elastic tension bars with compression bars.
    given: {As: 50 cm2, Asc: 4 cm2, d_c: 5 cm}
    values: {web_resists: false, steel_yields: false, y_single: 39.694 cm, Mrd_single: 527.99 kN.m, y_rd: 38.604 cm,
             sigma_sc_rd: 434.78 MPa, Mrd: 606.18 kN.m}
  - note: T, the block just within the flange.
    given: {b: 100 cm, b0: 30 cm, h0: 10 cm, As: 32 cm2}
    values: {web_resists: false, steel_yields: true, y_single: 12.276 cm, Mrd_single: 696.9 kN.m, y_rd: 12.276 cm,
             Mrd: 696.9 kN.m}
  - note: T, the block just in the web.
    given: {b: 100 cm, b0: 30 cm, h0: 10 cm, As: 33 cm2}
    values: {web_resists: true, steel_yields: true, y_single: 13.033 cm, Mrd_single: 716.45 kN.m, y_rd: 13.033 cm,
             Mrd: 716.45 kN.m}
  - note: T, the block well into the web.
    given: {b: 100 cm, b0: 30 cm, h0: 10 cm, As: 45 cm2}
    values: {web_resists: true, steel_yields: true, y_single: 28.378 cm, Mrd_single: 916.98 kN.m, y_rd: 28.378 cm,
             Mrd: 916.98 kN.m}
  - note: T, elastic bars.
    given: {b: 100 cm, b0: 30 cm, h0: 10 cm, As: 70 cm2}
    values: {web_resists: true, steel_yields: false, y_single: 37.589 cm, Mrd_single: 1006.6 kN.m, y_rd: 37.589 cm,
             Mrd: 1006.6 kN.m}
  - note: T with compression bars, the block in the flange.
    given: {b: 100 cm, b0: 30 cm, h0: 10 cm, As: 34 cm2, Asc: 3 cm2, d_c: 5 cm}
    values: {web_resists: true, steel_yields: true, y_single: 14.312 cm, Mrd_single: 735.6 kN.m, y_rd: 12.159 cm,
             sigma_sc_rd: 334.2 MPa, Mrd: 741.01 kN.m}
  - note: T with compression bars, the block just in the web.
    given: {b: 100 cm, b0: 30 cm, h0: 10 cm, As: 36.6 cm2, Asc: 3 cm2, d_c: 4 cm}
    values: {web_resists: true, steel_yields: true, y_single: 17.636 cm, Mrd_single: 783.33 kN.m, y_rd: 13.8 cm,
             sigma_sc_rd: 434.78 MPa, Mrd: 794.52 kN.m}
  - note: T with compression bars, the block well into the web.
    given: {b: 100 cm, b0: 30 cm, h0: 10 cm, As: 50 cm2, Asc: 5 cm2, d_c: 5 cm}
    values: {web_resists: true, steel_yields: false, y_single: 34.07 cm, Mrd_single: 975.08 kN.m, y_rd: 28.378 cm,
             sigma_sc_rd: 434.78 MPa, Mrd: 1025.7 kN.m}
  - note: T, elastic bars, the block just within a thick flange.
    given: {b: 60 cm, b0: 30 cm, h0: 30 cm, As: 76 cm2}
    values: {web_resists: false, steel_yields: false, y_single: 37.257 cm, Mrd_single: 1015.9 kN.m, y_rd: 37.257 cm,
             Mrd: 1015.9 kN.m}
  - note: T in hogging.
    given: {b: 100 cm, b0: 30 cm, h0: 10 cm, Mu: -100 kN.m, top: 4HA20, bottom: 3HA16, d_c: 5 cm}
    values: {web_resists: false, steel_yields: true, y_single: 16.07 cm, Mrd_single: 265.38 kN.m, y_rd: 11.12 cm,
             sigma_sc_rd: 278.97 MPa, Mrd: 275.27 kN.m}
