# Worked examples of a stair. The forces come from a numerical integration of the loads.
for: stair
example_defaults:
  {type: stair, fc28: 25 MPa, fe: 400 MPa, cracking: FPP, h: 18 cm, d: 16 cm, landing_1: 1.3 m, flight: 2.4 m,
   landing_2: 1.4 m, G_landing: 6.35 kN/m2, G_flight: 9.35 kN/m2, Q: 2.5 kN/m2, bars: 5HA12/ml}
examples:
  - note: The first landing overhangs, and its moment governs the top bars.
    given: {overhang: 1.3 m, k_span: 0.85, bars_top: 5HA10/ml, G_after: 1.85 kN/m2}
    values: {RA: 48.823 kN, RB: 23.742 kN, x_max: 3.3035 m, M_max: 22.449 kN.m, M_max_ser: 16.24 kN.m, Vu: 32.803 kN,
             tau_u: 0.20502 MPa, Mu_edge: -10.413 kN.m, Mser_edge: -7.4783 kN.m, mid.As_elu: 3.5241 cm2,
             mid.sigma_s: 168.08 MPa, edge.As_elu: 1.8987 cm2, As_support: 0.94309 cm2, Mu_pattern: 20.373 kN.m,
             tau_se: 1.4502 MPa, Mg: 10.834 kN.m, f_v: 4.5417 mm, f_t: 3.2691 mm}
    checks: {mid.bending.elu: pass, edge.bending.elu: pass, edge.bending.non_fragility: pass, bond.drive: pass,
             slab.shear: pass, support.strut: missing}
  - note: Loads from the geometry.
    given: {G_landing: ~, G_flight: ~, riser: 17 cm, going: 30 cm, finishes: 1.85 kN/m2, k_support: 0.3}
    values: {G_landing: 6.35 kN/m2, G_flight: 9.1473 kN/m2, RA: 36.043 kN, RB: 35.865 kN, x_max: 2.5438 m,
             M_max: 48.896 kN.m, M_max_ser: 35.316 kN.m, Vu: 36.043 kN, tau_u: 0.22527 MPa, Mu_edge: -14.669 kN.m,
             Mser_edge: -10.595 kN.m, mid.As_elu: 9.4747 cm2, mid.sigma_s: 430.02 MPa, edge.As_elu: 2.6914 cm2,
             As_support: 1.0362 cm2, Mg: 27.188 kN.m, f_v: 33.9 mm}
    checks: {mid.bending.elu: fail, slab.self_weight: pass}
  - note: The peak lies in the first landing.
    given: {landing_1: 3 m, flight: 1 m, landing_2: 0 m}
    values: {RA: 25.151 kN, RB: 28.189 kN, x_max: 2.0411 m, M_max: 25.668 kN.m, M_max_ser: 18.458 kN.m, Vu: 28.188 kN,
             tau_u: 0.17618 MPa, Mu_edge: -3.8502 kN.m, Mser_edge: -2.7687 kN.m, mid.As_elu: 4.7881 cm2,
             mid.sigma_s: 224.75 MPa, edge.As_elu: 0.69554 cm2, As_support: 0.81041 cm2, Mg: 13.461 kN.m,
             f_v: 8.1271 mm}
  - note: The peak lies in the second landing.
    given: {landing_1: 0.2 m, flight: 1 m, landing_2: 3 m}
    values: {RA: 29.252 kN, RB: 26.552 kN, x_max: 2.0452 m, M_max: 28.607 kN.m, M_max_ser: 20.578 kN.m, Vu: 29.252 kN,
             tau_u: 0.18282 MPa, Mu_edge: -4.2911 kN.m, Mser_edge: -3.0868 kN.m, mid.As_elu: 5.3608 cm2,
             mid.sigma_s: 250.57 MPa, edge.As_elu: 0.77567 cm2, As_support: 0.84099 cm2, Mg: 15.071 kN.m,
             f_v: 10.611 mm}
  - note: The support is under the flight, and the overhang's shear is near the span's.
    given: {landing_1: 1 m, flight: 3 m, landing_2: 0.5 m, overhang: 1.6 m}
    values: {RA: 51.402 kN, RB: 16.199 kN, x_max: 3.3869 m, M_max: 9.6367 kN.m, M_max_ser: 6.9985 kN.m, Vu: 29.255 kN,
             tau_u: 0.18285 MPa, Mu_edge: -16.502 kN.m, Mser_edge: -11.868 kN.m, mid.As_elu: 1.7552 cm2,
             mid.sigma_s: 85.216 MPa, edge.As_elu: 3.0359 cm2, As_support: 0.84109 cm2, Mu_pattern: 11.563 kN.m,
             Mg: 5.745 kN.m, f_v: 0.9408 mm}
  - note: A flight alone needs no landing load, and free ends no top bars.
    given: {landing_1: 0 m, landing_2: 0 m, G_landing: ~, k_support: 0}
    values: {M_max: 11.788 kN.m, M_max_ser: 8.532 kN.m, tau_se: 0.72382 MPa}
    checks: {edge.bending.elu: not_applicable, slab.top_spacing: not_applicable, bond.drive: pass}
  - note: The overhang lifts the second support.
    given: {overhang: 2.6 m}
    checks: {mid.bending.elu: out_of_scope, mid.service.concrete_stress: out_of_scope}
