# Worked examples of the waiver and of the computed deflection.
for: deflection
example_defaults: {type: beam, fc28: 25 MPa, fe: 400 MPa, b: 25 cm, h: 35 cm, d: 31.5 cm, bars: 3HA14}
examples:
  - note: Waived, each condition only just.
    given: {span: 5.5 m, Mser: 31 kN.m, M0: 50 kN.m, bars: 4HA16}
    values: {depth_ratio: 0.063636, depth_ratio_min: 0.0625, depth_ratio_moment: 0.062, rho_s: 0.010213,
             rho_s_max: 0.0105, deflection_waived: true}
  - note: Too slender.
    given: {span: 5.7 m, Mser: 25 kN.m, M0: 50 kN.m}
    values: {depth_ratio: 0.061404, depth_ratio_min: 0.0625, depth_ratio_moment: 0.05, rho_s: 0.0058643,
             rho_s_max: 0.0105, deflection_waived: false}
  - note: Too much of the moment in span.
    given: {span: 5.5 m, Mser: 33 kN.m, M0: 50 kN.m}
    values: {depth_ratio: 0.063636, depth_ratio_min: 0.0625, depth_ratio_moment: 0.066, rho_s: 0.0058643,
             rho_s_max: 0.0105, deflection_waived: false}
  - note: Too much steel.
    given: {span: 4 m, Mser: 25 kN.m, M0: 50 kN.m, bars: ~, As: 8.4 cm2}
    values: {depth_ratio: 0.0875, depth_ratio_min: 0.0625, depth_ratio_moment: 0.05, rho_s: 0.010667,
             rho_s_max: 0.0105, deflection_waived: false}
  - note: The upper bound alone, just under 5 m.
    given: {span: 4.9 m, Mser: 20 kN.m}
    values: {I0: 101900 cm4, lambda_i: 3.581, lambda_v: 1.4324, mu_p: 0.35954, If_pv: 73990 cm4, f_v: 5.9988 mm,
             f_lim: 9.8 mm, f_checked: 5.9988 mm}
  - note: Stages of loading, just over 5 m; uncracked under Mj.
    given: {span: 5.1 m, Mser: 30 kN.m, Mg: 22 kN.m, Mj: 5 kN.m}
    values: {I0: 101900 cm4, lambda_i: 3.581, lambda_v: 1.4324, mu_j: 0, mu_g: 0.39772, mu_p: 0.5137,
             If_ji: 112090 cm4, If_gi: 46239 cm4, If_gv: 71412 cm4, If_pi: 39476 cm4, If_pv: 64577 cm4,
             f_ji: 0.36071 mm, f_gi: 3.8475 mm, f_gv: 7.4065 mm, f_pi: 6.1454 mm, f_v: 11.169 mm, f_t: 9.3437 mm,
             f_lim: 10.1 mm, f_checked: 9.3437 mm}
  - note: T with compression bars.
    given: {b: 80 cm, b0: 25 cm, h0: 8 cm, bars: 4HA20, bars_c: 2HA12, d_c: 4 cm, span: 7 m, Mser: 80 kN.m,
            Mg: 60 kN.m, Mj: 40 kN.m}
    values: {I0: 205800 cm4, lambda_i: 2.24, lambda_v: 0.89601, mu_j: 0.60411, mu_g: 0.71455, mu_p: 0.77681,
             If_ji: 96199 cm4, If_gi: 87048 cm4, If_gv: 138010 cm4, If_pi: 82617 cm4, If_pv: 133470 cm4,
             f_ji: 6.3345 mm, f_gi: 10.501 mm, f_gv: 19.69 mm, f_pi: 14.752 mm, f_v: 27.146 mm, f_t: 17.606 mm,
             f_lim: 12 mm, f_checked: 17.606 mm}
  - note: A cantilever T.
    given: {b: 80 cm, b0: 25 cm, h0: 8 cm, at: cantilever, span: 2 m, Mser: -30 kN.m, Mg: -22 kN.m, Mj: -15 kN.m,
            M0: 30 kN.m}
    values: {I0: 150950 cm4, lambda_i: 3.581, lambda_v: 1.4324, mu_j: 0.2389, mu_g: 0.39772, mu_p: 0.5137,
             If_ji: 89486 cm4, If_gi: 68492 cm4, If_gv: 105780 cm4, If_pi: 58474 cm4, If_pv: 95655 cm4,
             f_ji: 0.52115 mm, f_gi: 0.99865 mm, f_gv: 1.9224 mm, f_pi: 1.5951 mm, f_v: 2.8989 mm, f_t: 1.9977 mm,
             f_lim: 8 mm, f_checked: 1.9977 mm, deflection_waived: false}
