# Worked examples of the design at the ultimate state.
for: bending_design
example_defaults: {type: beam, fc28: 25 MPa, fe: 500 MPa, b: 30 cm, h: 60 cm, d: 55 cm}
examples:
  - note: No moment.
    given: {Mu: 0 kN.m}
    values: {mu_bu: 0, As_elu: 0 cm2, Asc_elu: 0 cm2}
  - note: Just within pivot A.
    given: {Mu: 237 kN.m}
    values: {web_compressed: false, M_flange: 0 kN.m, mu_bu: 0.18435, doubly_reinforced: false, alpha_u: 0.25681,
             pivot: A, z: 49.35 cm, M_limit: 477.9 kN.m, M_residual: 0 kN.m, Asc_elu: 0 cm2, As_flange: 0 cm2,
             As_1: 11.046 cm2, As_2: 0 cm2, As_elu: 11.046 cm2}
  - note: Just within pivot B, hogging.
    given: {Mu: -241 kN.m}
    values: {web_compressed: false, M_flange: 0 kN.m, mu_bu: 0.18746, doubly_reinforced: false, alpha_u: 0.26172,
             pivot: B, z: 49.242 cm, M_limit: 477.9 kN.m, M_residual: 0 kN.m, Asc_elu: 0 cm2, As_flange: 0 cm2,
             As_1: 11.257 cm2, As_2: 0 cm2, As_elu: 11.257 cm2}
  - note: Just below the limiting moment.
    given: {Mu: 472 kN.m}
    values: {web_compressed: false, M_flange: 0 kN.m, mu_bu: 0.36714, doubly_reinforced: false, alpha_u: 0.60564,
             pivot: B, z: 41.676 cm, M_limit: 477.9 kN.m, M_residual: 0 kN.m, Asc_elu: 0 cm2, As_flange: 0 cm2,
             As_1: 26.049 cm2, As_2: 0 cm2, As_elu: 26.049 cm2}
  - note: Just above it; the compression steel yields.
    given: {Mu: 485 kN.m, d_c: 5 cm}
    values: {web_compressed: false, M_flange: 0 kN.m, mu_bu: 0.37725, doubly_reinforced: true, alpha_u: 0.61686,
             pivot: B, z: 41.429 cm, M_limit: 477.9 kN.m, M_residual: 7.1048 kN.m, M_residual_max: 194 kN.m,
             epsilon_sc: 0.0029842, sigma_sc_u: 434.78 MPa, Asc_elu: 0.32682 cm2, As_flange: 0 cm2, As_1: 26.531 cm2,
             As_2: 0.32682 cm2, As_elu: 26.858 cm2}
  - note: The compression steel stays elastic.
    given: {Mu: 600 kN.m, d_c: 16 cm}
    values: {web_compressed: false, M_flange: 0 kN.m, mu_bu: 0.4667, doubly_reinforced: true, alpha_u: 0.61686,
             pivot: B, z: 41.429 cm, M_limit: 477.9 kN.m, M_residual: 122.1 kN.m, M_residual_max: 240 kN.m,
             epsilon_sc: 0.0018494, sigma_sc_u: 369.88 MPa, Asc_elu: 8.4646 cm2, As_flange: 0 cm2, As_1: 26.531 cm2,
             As_2: 7.2011 cm2, As_elu: 33.732 cm2}
  - note: T, the flange is just enough.
    given: {b: 100 cm, b0: 30 cm, h0: 10 cm, Mu: 700 kN.m}
    values: {Mtu: 708.33 kN.m, web_compressed: false, M_flange: 0 kN.m, mu_bu: 0.16334, doubly_reinforced: false,
             alpha_u: 0.22431, pivot: A, z: 50.065 cm, M_limit: 1593 kN.m, M_residual: 0 kN.m, Asc_elu: 0 cm2,
             As_flange: 0 cm2, As_1: 32.158 cm2, As_2: 0 cm2, As_elu: 32.158 cm2}
  - note: T, the web is just compressed.
    given: {b: 100 cm, b0: 30 cm, h0: 10 cm, Mu: 720 kN.m}
    values: {Mtu: 708.33 kN.m, web_compressed: true, M_flange: 495.83 kN.m, mu_bu: 0.17436, doubly_reinforced: false,
             alpha_u: 0.24123, pivot: A, z: 49.693 cm, M_limit: 477.9 kN.m, M_residual: 0 kN.m, Asc_elu: 0 cm2,
             As_flange: 22.808 cm2, As_1: 10.375 cm2, As_2: 0 cm2, As_elu: 33.184 cm2}
  - note: T with compression steel.
    given: {b: 100 cm, b0: 30 cm, h0: 10 cm, Mu: 1100 kN.m, d_c: 5 cm}
    values: {Mtu: 708.33 kN.m, web_compressed: true, M_flange: 495.83 kN.m, mu_bu: 0.46994, doubly_reinforced: true,
             alpha_u: 0.61686, pivot: B, z: 41.429 cm, M_limit: 477.9 kN.m, M_residual: 126.27 kN.m,
             M_residual_max: 440 kN.m, epsilon_sc: 0.0029842, sigma_sc_u: 434.78 MPa, Asc_elu: 5.8085 cm2,
             As_flange: 22.808 cm2, As_1: 26.531 cm2, As_2: 5.8085 cm2, As_elu: 55.148 cm2}
  - note: T whose flange holds the whole limiting block.
    given: {b: 60 cm, b0: 30 cm, h0: 28 cm, Mu: 1100 kN.m, d_c: 5 cm}
    values: {Mtu: 975.8 kN.m, web_compressed: false, M_flange: 0 kN.m, mu_bu: 0.42781, doubly_reinforced: true,
             alpha_u: 0.61686, pivot: B, z: 41.429 cm, M_limit: 955.79 kN.m, M_residual: 144.21 kN.m,
             M_residual_max: 440 kN.m, epsilon_sc: 0.0029842, sigma_sc_u: 434.78 MPa, Asc_elu: 6.6336 cm2,
             As_flange: 0 cm2, As_1: 53.062 cm2, As_2: 6.6336 cm2, As_elu: 59.696 cm2}
  - note: T whose flange is just too thin for that.
    given: {b: 60 cm, b0: 30 cm, h0: 26.5 cm, Mu: 1100 kN.m, d_c: 5 cm}
    values: {Mtu: 940.42 kN.m, web_compressed: true, M_flange: 470.21 kN.m, mu_bu: 0.48987, doubly_reinforced: true,
             alpha_u: 0.61686, pivot: B, z: 41.429 cm, M_limit: 477.9 kN.m, M_residual: 151.9 kN.m,
             M_residual_max: 440 kN.m, epsilon_sc: 0.0029842, sigma_sc_u: 434.78 MPa, Asc_elu: 6.9872 cm2,
             As_flange: 25.904 cm2, As_1: 26.531 cm2, As_2: 6.9872 cm2, As_elu: 59.422 cm2}
  - note: T in hogging, a rectangle as wide as the web.
    given: {b: 100 cm, b0: 30 cm, h0: 10 cm, Mu: -300 kN.m}
    values: {Mtu: 708.33 kN.m, web_compressed: false, M_flange: 0 kN.m, mu_bu: 0.23335, doubly_reinforced: false,
             alpha_u: 0.33716, pivot: B, z: 47.583 cm, M_limit: 477.9 kN.m, M_residual: 0 kN.m, Asc_elu: 0 cm2,
             As_flange: 0 cm2, As_1: 14.501 cm2, As_2: 0 cm2, As_elu: 14.501 cm2}
