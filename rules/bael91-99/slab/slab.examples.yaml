# Worked examples of a panel. M1 and M2 come from Lévy's single series, not from Navier's.
for: slab
example_defaults:
  {type: slab, fc28: 25 MPa, fe: 400 MPa, cracking: FPP, lx: 4 m, ly: 5.5 m, h: 16 cm, d: 13 cm, G: 5.5 kN/m2,
   Q: 2.5 kN/m2, bars_x: HA10 e=15 cm, bars_y: HA8 e=20 cm}
examples:
  - note: Two-way and continuous; B.7.4 stands in for non-fragility.
    given: {k_span: 0.85, k_support: 0.5, bars_top: HA8 e=20 cm, cover: 2 cm, G_j: 4.5 kN/m2}
    values: {rho: 0.72727, qu: 11.175 kN/m2, mu_x: 0.064964, mu_y: 0.47482, M0x: 11.615 kN.m, M0y: 5.5152 kN.m,
             M0x_ser: 9.0985 kN.m, M0y_ser: 5.6052 kN.m, tau_u: 0.12608 MPa, Mu_edge: -5.8077 kN.m,
             Mser_edge: -4.5492 kN.m, x.As_elu: 2.2305 cm2, y.As_elu: 1.1268 cm2, x.sigma_s: 125.89 MPa,
             Mg: 5.3169 kN.m, f_v: 3.5489 mm, f_t: 2.2985 mm, d_y: 12.1 cm, d_top: 13 cm, y.d_max: 12.6 cm,
             gap_clear: 14 cm, gap_axis: 15 cm, depth_ratio_slab: 0.0425, rho_slab_max: 0.005,
             deflection_waived: false}
    checks: {x.bending.elu: pass, y.bending.elu: pass, edge.bending.elu: pass,
             x.bending.non_fragility: not_applicable, y.bending.non_fragility: not_applicable,
             edge.bending.non_fragility: not_applicable, y.cover.depth: pass, deflection.limit: pass}
  - note: One-way; the cross bars carry no moment.
    given: {ly: 10.2 m}
    values: {rho: 0.39216, qu: 11.175 kN/m2, M0x: 22.35 kN.m, M0y: 0 kN.m, M0x_ser: 16 kN.m, M0y_ser: 0 kN.m,
             tau_u: 0.17192 MPa, Mu_edge: -3.3525 kN.m, Mser_edge: -2.4 kN.m, x.As_elu: 5.1979 cm2,
             x.sigma_s: 260.44 MPa, Mg: 11 kN.m, f_v: 11.162 mm, deflection_waived: false}
    checks: {x.bending.elu: pass, x.bending.non_fragility: pass, y.bending.elu: not_applicable,
             edge.bending.elu: missing}
  - note: Depths from the cover.
    given: {d: ~, cover: 2 cm, bars_top: HA8 e=20 cm}
    values: {d: 13.5 cm, d_y: 12.6 cm, d_top: 13.6 cm}
    checks: {cover.depth: not_applicable, y.cover.depth: not_applicable}
  - note: A given d_y that the bars of the short span leave no room for.
    given: {d_y: 13 cm, cover: 2 cm}
    checks: {cover.depth: pass, y.cover.depth: fail}
  - note: A mesh supplies both ways.
    given: {bars_x: ST 35, bars_y: ~, fe: 500 MPa}
    values: {As_x: 3.8485 cm2, As_y: 1.2828 cm2, d_y: 12.3 cm, st_x: 10 cm, st_y: 30 cm}
    checks: {x.bending.elu: pass, y.bending.elu: pass}
  - note: Areas alone.
    given: {bars_x: ~, bars_y: ~, As_x: 3 cm2, As_y: 2 cm2, As_top: 1 cm2, d_y: 12 cm}
    checks: {x.bending.elu: pass, y.bending.elu: pass, edge.bending.elu: pass, slab.spacing_x: missing}
  - note: A small concentrated load.
    given: {Pu: 45 kN, Pser: 30 kN, load_x: 10 cm, load_y: 20 cm, G_j: 4.5 kN/m2}
    values: {rho: 0.72727, qu: 11.175 kN/m2, mu_x: 0.064964, mu_y: 0.47482, M0x: 11.615 kN.m, M0y: 5.5152 kN.m,
             M0x_ser: 9.0985 kN.m, M0y_ser: 5.6052 kN.m, M1: 0.27689, M2: 0.21854, Mx: 24.076 kN.m, My: 15.35 kN.m,
             Mx_ser: 18.716 kN.m, My_ser: 13.823 kN.m, V_point: 45.918 kN, V_point_short: 41.667 kN, Pu_lim: 148.8 kN,
             ly_plate: 5.5 m, tau_u: 0.4793 MPa, Mu_edge: -3.6113 kN.m, Mser_edge: -2.8075 kN.m, x.As_elu: 5.623 cm2,
             y.As_elu: 3.7931 cm2, x.sigma_s: 304.66 MPa, Mg: 15.873 kN.m, f_v: 13.921 mm, f_t: 12.284 mm}
  - note: A load that is long along lx, which makes My the larger moment.
    given: {ly: 4 m, Pu: 90 kN, Pser: 60 kN, load_x: 2 m, load_y: 20 cm, finish: 3 cm}
    values: {rho: 1.0, qu: 11.175 kN/m2, mu_x: 0.0368, mu_y: 1.0, M0x: 6.5798 kN.m, M0y: 6.5798 kN.m,
             M0x_ser: 5.6448 kN.m, M0y_ser: 5.6448 kN.m, M1: 0.096826, M2: 0.1452, Mx: 15.294 kN.m, My: 19.647 kN.m,
             Mx_ser: 13.197 kN.m, My_ser: 15.518 kN.m, V_point: 18.519 kN, V_point_short: 13.514 kN, Pu_lim: 633.6 kN,
             ly_plate: 4 m, tau_u: 0.25707 MPa, Mu_edge: -2.9471 kN.m, Mser_edge: -2.3278 kN.m, x.As_elu: 3.4979 cm2,
             y.As_elu: 4.9132 cm2}
  - note: A concentrated load bends a long panel both ways.
    given: {lx: 2 m, ly: 30 m, Pu: 45 kN, Pser: 30 kN, load_x: 30 cm, load_y: 10 cm}
    values: {rho: 0.066667, qu: 11.175 kN/m2, M0x: 5.5875 kN.m, M0y: 0 kN.m, M0x_ser: 4 kN.m, M0y_ser: 0 kN.m,
             M1: 0.21149, M2: 0.1572, Mx: 15.104 kN.m, My: 7.074 kN.m, Mx_ser: 11.288 kN.m, My_ser: 5.9849 kN.m,
             V_point: 38.136 kN, V_point_short: 32.609 kN, Pu_lim: 172.8 kN, ly_plate: 6.26 m, tau_u: 0.37931 MPa,
             Mu_edge: -2.2657 kN.m, Mser_edge: -1.6932 kN.m, x.As_elu: 3.453 cm2, y.As_elu: 1.7105 cm2}
    checks: {y.bending.elu: pass}
  - note: The smallest load that the series resolves.
    given: {lx: 9.5 m, ly: 10 m, Pu: 45 kN, load_x: 0 cm, load_y: 0 cm}
    checks: {x.bending.elu: fail}
  - note: A load too small for the series.
    given: {lx: 9.7 m, ly: 10 m, Pu: 45 kN, load_x: 0 cm, load_y: 0 cm}
    checks: {x.bending.elu: out_of_scope, slab.punching: pass}
  - note: The two-way waiver, at its least ratio.
    given: {k_span: 0.7, k_support: 0.55}
    values: {depth_ratio_slab: 0.0375, deflection_waived: true}
  - note: Too much steel for the two-way waiver.
    given: {k_span: 0.7, k_support: 0.55, bars_x: HA10 e=12 cm}
    values: {deflection_waived: false}
  - note: A one-way slab has a beam's waiver.
    given: {lx: 1.5 m}
    values: {deflection_waived: true}
  - note: Too thin for a beam's waiver.
    given: {lx: 1.65 m}
    values: {deflection_waived: false}
  - note: Thick bars keep their own spacing in each layer.
    given: {cracking: FP, h: 40 cm, d: 34 cm, bars_x: HA25 e=10 cm, bars_y: HA25 e=11 cm, bars_top: HA32 e=12 cm}
    values: {y.gap_clear: 8.5 cm, y.gap_axis_max: 10 cm, edge.gap_clear: 8.8 cm, edge.gap_axis_max: 12.8 cm}
    checks: {cracking.bar_spacing: pass, y.cracking.bar_spacing: fail, edge.cracking.bar_spacing: pass,
             edge.bars.clear_gap: pass}
  - note: A net uplift.
    given: {Gmin: -12 kN/m2}
    checks: {x.bending.elu: out_of_scope, x.service.concrete_stress: out_of_scope}
