# What cases/stairs.yaml must give. source_prints: what the source printed, where that is more than 2 % off.
stair-strip:
  values: {mu_bu: 0.053548, As_elu: 3.5883 cm2, As_min: 1.932 cm2, tau_u: 0.20488 MPa, sigma_s: 171.44 MPa,
           sigma_bc: 4.3766 MPa, st_x_max: 33 cm, st_y_max: 45 cm, tau_lim: 1.1667 MPa}
  checks: {bending.non_fragility: pass, bending.elu: pass, service.concrete_stress: pass,
           service.steel_stress: not_applicable, slab.shear: pass, slab.spacing_x: pass, slab.spacing_y: pass,
           slab.distribution: pass}
stair-with-overhang:
  values: {RA: 48.823 kN, RB: 23.742 kN, M_max: 22.449 kN.m, mid.As_elu: 3.5241 cm2}
  checks: {mid.bending.non_fragility: pass, mid.bending.elu: pass}
stair-ground-floor:
  values: {RA: 34.353 kN, RB: 30.118 kN, M_max: 34.477 kN.m, mid.As_elu: 4.8405 cm2}
  checks: {mid.bending.non_fragility: pass, mid.bending.elu: pass}
