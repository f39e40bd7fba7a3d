# What cases/building.yaml must give, from a calculation apart from the rules.
# source_prints: what the thesis printed, where that is more than 2 % off.
P1-RDC:
  verdict: fail
  values: {slenderness: 22.006, Nu: 2125.2 kN, Nu_lim: 2315.6 kN, nu_seismic: 0.38503}
  checks: {column.resistance: pass, rpa.column_size: pass, rpa.column_axial: fail}
P1-R+1:
  verdict: fail
  values: {slenderness: 15.822, Nu: 1877.3 kN, Nu_lim: 2400.5 kN, nu_seismic: 0.34059}
  checks: {column.resistance: pass, rpa.column_size: pass, rpa.column_axial: fail}
P1-R+3:
  verdict: fail
  values: {slenderness: 18.083, Nu: 1373.4 kN, Nu_lim: 1793.6 kN, nu_seismic: 0.32715}
  checks: {column.resistance: pass, rpa.column_size: pass, rpa.column_axial: fail}
P1-R+6:
  verdict: pass
  values: {slenderness: 21.096, Nu: 805.08 kN, Nu_lim: 1272.6 kN, nu_seismic: 0.26053}
  checks: {column.resistance: pass, rpa.column_size: pass, rpa.column_axial: pass}
CH1:
  verdict: fail
  sections:
    travée:
      values: {As_elu: 3.9694 cm2, Mrd: 47.165 kN.m, sigma_bc: 6.9948 MPa, sigma_s: 231.36 MPa,
               sigma_s_lim: 201.63 MPa, st_nodal_max: 8.75 cm, deflection_waived: false, f_v: 8.8484 mm,
               f_t: 4.6645 mm}
      checks: {bending.elu: pass, service.steel_stress: fail, rpa.beam_nodal_spacing: fail, deflection.limit: pass}
      source_prints: {sigma_s: 82.35 MPa, sigma_bc: 2.82 MPa, deflection_waived: true}
    appui:
      values: {As_elu: 1.3424 cm2, Mrd: 31.782 kN.m, sigma_bc: 2.7102 MPa, sigma_s: 121.85 MPa, tau_se: 1.3348 MPa}
      checks: {bending.elu: pass, service.steel_stress: pass, bond.drive: pass, support.steel: pass,
               rpa.beam_nodal_spacing: fail}
PP1:
  verdict: fail
  sections:
    travée:
      values: {As_elu: 7.8122 cm2, Mrd: 68.673 kN.m, sigma_bc: 10.845 MPa, sigma_s: 250.34 MPa, st_nodal_max: 7.5 cm,
               d_max: 27.5 cm, f_v: 8.9549 mm, f_t: 5.4718 mm, f_lim: 6.94 mm}
      checks: {bending.elu: pass, cover.depth: fail, rpa.beam_nodal_spacing: fail, deflection.limit: pass}
    appui:
      values: {As_elu: 2.4876 cm2, Mrd: 31.199 kN.m, sigma_bc: 4.1257 MPa, sigma_s: 192.44 MPa, tau_se: 3.1245 MPa}
      checks: {bending.elu: pass, bond.drive: pass, cover.depth: fail, rpa.beam_nodal_spacing: fail}
      source_prints: {tau_se: 0.813 MPa}
N1:
  verdict: fail
  sections:
    travée:
      values: {As_elu: 1.7212 cm2, st_max: 19.35 cm, deflection_waived: true, prop_span: 1.1875 m,
               prop_span_max: 1.1549 m, props_needed: 4}
      checks: {bending.elu: pass, shear.spacing: fail, shear.link_diameter: fail, joist.props: fail,
               topping.steel_across: pass, deflection.limit: pass}
    appui:
      values: {As_elu: 1.1014 cm2, Mrd: 10.94 kN.m, sigma_bc: 5.1292 MPa, sigma_s: 187.05 MPa}
      checks: {bending.elu: pass, bending.non_fragility: pass, shear.spacing: fail, shear.link_diameter: fail,
               bond.drive: pass}
BAL1:
  verdict: fail
  values: {Mu: 12.133 kN.m, Mser: 8.596 kN.m, Vu: 16.506 kN, As_elu: 2.9988 cm2, sigma_s: 174.93 MPa,
           tau_u: 0.13755 MPa, f_v: 1.3248 mm, f_lim: 4.8 mm, d_max: 11.4 cm}
  checks: {bending.elu: pass, service.steel_stress: pass, deflection.limit: pass, cover.depth: fail}
  source_prints: {Mu: 10.63 kN.m, sigma_s: 154.75 MPa, tau_u: 0.098 MPa}
ESC-EC:
  verdict: pass
  values: {RA: 48.823 kN, RB: 23.742 kN, x_max: 3.3035 m, M_max: 22.449 kN.m, M_max_ser: 16.24 kN.m, Vu: 32.803 kN,
           tau_u: 0.20502 MPa, Mu_edge: -10.413 kN.m, Mser_edge: -7.4783 kN.m, mid.As_elu: 3.5241 cm2,
           mid.sigma_s: 168.08 MPa, edge.As_elu: 1.8987 cm2, As_support: 0.94309 cm2, Mu_pattern: 20.373 kN.m,
           tau_se: 1.2085 MPa, Mg: 10.834 kN.m, f_v: 4.5417 mm, f_t: 3.2691 mm, f_lim: 7.6 mm}
  checks: {mid.bending.elu: pass, edge.bending.elu: pass, deflection.limit: pass}
ESC-RDC:
  verdict: fail
  values: {RA: 34.353 kN, RB: 30.118 kN, x_max: 2.0072 m, M_max: 34.477 kN.m, M_max_ser: 24.927 kN.m, Vu: 34.353 kN,
           tau_u: 0.19085 MPa, Mu_edge: -10.343 kN.m, Mser_edge: -7.4782 kN.m, mid.As_elu: 4.8405 cm2,
           mid.sigma_s: 169.91 MPa, edge.As_elu: 1.6711 cm2, As_support: 0.98765 cm2, tau_se: 1.6875 MPa,
           Mg: 16.515 kN.m, f_v: 6.4915 mm, f_t: 4.5516 mm, f_lim: 8.4 mm}
  checks: {mid.bending.elu: pass, edge.bending.elu: pass, deflection.limit: pass, cover.bar: fail}
ACR1:
  verdict: fail
  values: {Nu: 2.295 kN, Mu: 0.9 kN.m, st_x: 25 cm, st_x_max: 20 cm, d_max: 6.6 cm, Fp: 0.816 kN}
  checks: {slab.spacing_x: fail, cover.depth: fail, rpa.parapet_force: pass}
DP-ASC:
  verdict: pass
  values: {rho: 0.8913, qu: 8.25 kN/m2, mu_x: 0.04647, mu_y: 0.76653, M0x: 1.6111 kN.m, M0y: 1.235 kN.m,
           M0x_ser: 1.3524 kN.m, M0y_ser: 1.1332 kN.m, M1: 0.041374, M2: 0.03174, Mx: 6.6381 kN.m, My: 5.0914 kN.m,
           Mx_ser: 5.6474 kN.m, My_ser: 4.7345 kN.m, V_point: 18.271 kN, V_point_short: 17.609 kN, Pu_lim: 1305 kN,
           ly_plate: 2.3 m, tau_u: 0.201 MPa, Mu_edge: -1.9914 kN.m, Mser_edge: -1.6942 kN.m, x.As_elu: 1.371 cm2,
           y.As_elu: 1.0481 cm2, x.sigma_s: 213.2 MPa, Mg: 4.6087 kN.m, f_v: 0.25381 mm}
  checks: {x.bending.elu: pass, y.bending.elu: pass, edge.bending.elu: pass, slab.punching: pass,
           slab.min_steel_x: pass, slab.continuity: pass}
V1-RDC:
  verdict: pass
  values: {thickness_storey: 19.4 cm}
V1-EC:
  verdict: pass
  values: {thickness_storey: 14.3 cm}
