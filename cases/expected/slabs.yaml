# What cases/slabs.yaml must give. source_prints: what the source printed, where that is more than 2 % off.
slab-two-way:
  values: {rho: 0.8913, qu: 8.25 kN/m2, mu_x: 0.04647, mu_y: 0.76653, M0x: 1.6111 kN.m, M0y: 1.235 kN.m,
           As_x_min: 1.687 cm2, x.As_elu: 0.23199 cm2, y.As_elu: 0.1889 cm2}
  checks: {slab.shear: pass, slab.spacing_x: pass, slab.spacing_y: pass, slab.distribution: pass,
           slab.min_steel_x: pass, slab.min_steel_y: pass, x.bending.elu: pass, x.service.concrete_stress: pass,
           x.service.steel_stress: not_applicable, y.bending.elu: pass, y.service.concrete_stress: pass,
           y.service.steel_stress: not_applicable}
  source_prints: {M0x: 1.691 kN.m}
slab-lift-load:
  values: {M1: 0.043311, M2: 0.033227, Pu_lim: 1275 kN, st_x_max: 25 cm, st_y_max: 33 cm}
  checks: {slab.spacing_x: pass, slab.spacing_y: pass, slab.distribution: pass, slab.min_steel_x: pass,
           slab.min_steel_y: pass, slab.punching: pass}
  source_prints: {M1: 0.04226}
balcony:
  values: {Mu: 10.633 kN.m, Mser: 7.596 kN.m, Vu: 16.506 kN, mu_bu: 0.052121, As_elu: 2.6175 cm2, As_min: 1.449 cm2,
           tau_u: 0.13755 MPa, sigma_s: 154.58 MPa, sigma_bc: 4.0971 MPa}
  checks: {bending.non_fragility: pass, bending.elu: pass, service.concrete_stress: pass, service.steel_stress: pass,
           slab.shear: pass, slab.spacing_x: pass, slab.spacing_y: pass, slab.distribution: pass}
  source_prints: {mu_bu: 0.062, As_elu: 3.15 cm2, tau_u: 0.098 MPa}
slab-one-way:
  values: {M0x: 14.304 kN.m, x.As_elu: 2.6112 cm2, x.sigma_s: 219.55 MPa, tau_u: 0.13754 MPa}
  checks: {slab.shear: pass, slab.spacing_x: pass, slab.spacing_y: fail, slab.distribution: fail,
           slab.min_steel_x: pass, slab.min_steel_y: fail, x.bending.non_fragility: pass, x.bending.elu: pass,
           x.service.concrete_stress: pass, x.service.steel_stress: pass}
