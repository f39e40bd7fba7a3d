# Worked examples of the design in service.
for: bending_service_design
example_defaults: {type: beam, fc28: 25 MPa, fe: 500 MPa, b: 30 cm, h: 60 cm, d: 55 cm, cracking: FP}
examples:
  - note: No moment.
    given: {Mser: 0 kN.m}
    values: {As_els: 0 cm2, Asc_els: 0 cm2}
  - note: A light moment, hogging.
    given: {Mser: -60 kN.m, cracking: FTP}
    values: {alpha_lim: 0.52941, z_lim: 45.294 cm, Mrb: 296.74 kN.m, lambda_els: 1.0992, alpha_rectangle: 0.28055,
             z_els: 49.856 cm, Asc_els: 0 cm2, As_els: 6.0173 cm2, As_els_simple: 6.6234 cm2}
  - note: Just below Mrb.
    given: {Mser: 268 kN.m}
    values: {alpha_lim: 0.47368, z_lim: 46.316 cm, Mrb: 271.5 kN.m, lambda_els: 1.3544, alpha_rectangle: 0.47142,
             z_els: 46.357 cm, Asc_els: 0 cm2, As_els: 23.125 cm2, As_els_simple: 23.145 cm2}
  - note: Just above Mrb.
    given: {Mser: 276 kN.m, d_c: 5 cm}
    values: {alpha_lim: 0.47368, z_lim: 46.316 cm, Mrb: 271.5 kN.m, sigma_sc_els: 181.82 MPa, Asc_els: 0.49546 cm2,
             As_els: 23.808 cm2}
  - note: Well above it.
    given: {Mser: 400 kN.m, d_c: 5 cm}
    values: {alpha_lim: 0.47368, z_lim: 46.316 cm, Mrb: 271.5 kN.m, sigma_sc_els: 181.82 MPa, Asc_els: 14.135 cm2,
             As_els: 33.728 cm2}
  - note: T, the axis in the flange.
    given: {b: 100 cm, b0: 30 cm, h0: 10 cm, Mser: 60 kN.m}
    values: {alpha_lim: 0.47368, z_lim: 48.729 cm, Mrb: 699.1 kN.m, z_els: 52.32 cm, Asc_els: 0 cm2,
             As_els: 4.5871 cm2, As_els_simple: 5.1818 cm2}
  - note: T, the axis in the web.
    given: {b: 100 cm, b0: 30 cm, h0: 10 cm, Mser: 400 kN.m}
    values: {alpha_lim: 0.47368, z_lim: 48.729 cm, Mrb: 699.1 kN.m, z_els: 49.711 cm, Asc_els: 0 cm2,
             As_els: 32.186 cm2, As_els_simple: 34.545 cm2}
  - note: T with compression steel.
    given: {b: 100 cm, b0: 30 cm, h0: 10 cm, Mser: 800 kN.m, d_c: 5 cm}
    values: {alpha_lim: 0.47368, z_lim: 48.729 cm, Mrb: 699.1 kN.m, sigma_sc_els: 181.82 MPa, Asc_els: 11.099 cm2,
             As_els: 65.459 cm2}
  - note: T with a thick flange.
    given: {b: 60 cm, b0: 30 cm, h0: 30 cm, Mser: 600 kN.m, d_c: 5 cm}
    values: {alpha_lim: 0.47368, z_lim: 46.316 cm, Mrb: 542.99 kN.m, sigma_sc_els: 181.82 MPa, Asc_els: 6.2709 cm2,
             As_els: 51.455 cm2}
  - note: T in hogging.
    given: {b: 100 cm, b0: 30 cm, h0: 10 cm, Mser: -200 kN.m}
    values: {alpha_lim: 0.47368, z_lim: 46.316 cm, Mrb: 271.5 kN.m, z_els: 47.267 cm, Asc_els: 0 cm2,
             As_els: 16.925 cm2, As_els_simple: 17.273 cm2}
