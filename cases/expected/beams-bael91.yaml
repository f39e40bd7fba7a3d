# What cases/beams-bael91.yaml must give. source_prints: what the source printed, where that is more than 2 % off.
beam-service-single:
  values: {sigma_bc_lim: 12 MPa, sigma_s_lim: 186.68 MPa, Mrb: 223.56 kN.m, As_els_simple: 23.291 cm2,
           As_min: 1.7077 cm2, As_els: 23.11 cm2, y: 26.464 cm, I: 485130 cm4, sigma_bc: 10.91 MPa,
           sigma_s: 176.46 MPa}
  checks: {bending.non_fragility: pass, service.concrete_stress: pass, service.steel_stress: pass}
beam-service-double:
  values: {Asc_els: 10.424 cm2, As_els: 34.224 cm2, y: 26.569 cm, sigma_bc: 11.52 MPa, sigma_s: 184.92 MPa,
           sigma_sc: 140.29 MPa}
  checks: {bending.non_fragility: pass, service.concrete_stress: pass, service.steel_stress: pass}
