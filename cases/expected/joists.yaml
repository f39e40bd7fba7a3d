# What cases/joists.yaml must give. source_prints: what the source printed, where that is more than 2 % off.
joist-span:
  values: {Mtu: 71.825 kN.m, mu_bu: 0.029782, As_elu: 1.7212 cm2, As_min: 0.43765 cm2, tau_u: 0.55674 MPa,
           st_max: 19.35 cm, sigma_s: 220.98 MPa, sigma_bc: 3.4539 MPa, deflection_waived: true}
  checks: {bending.non_fragility: pass, bending.elu: pass, service.concrete_stress: pass,
           service.steel_stress: not_applicable, shear.stress: pass, shear.links: pass, shear.min_links: pass,
           shear.spacing: fail, shear.link_diameter: fail, deflection.limit: pass}
  source_prints: {As_min: 1.69 cm2, sigma_s: 237.78 MPa, sigma_bc: 9.88 MPa}
joist-support:
  values: {mu_bu: 0.099322, As_elu: 1.1014 cm2, As_min: 0.91591 cm2, Vu_strut: 154.8 kN, sigma_s: 190.16 MPa,
           sigma_bc: 6.698 MPa, tau_se: 1.1814 MPa}
  checks: {bending.non_fragility: pass, bending.elu: pass, service.concrete_stress: pass,
           service.steel_stress: not_applicable, shear.stress: pass, bond.drive: pass, support.strut: pass}
  source_prints: {As_min: 0.31 cm2}
