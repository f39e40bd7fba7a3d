# What cases/beams.yaml must give. source_prints: what the source printed, where that is more than 2 % off.
beam-pivot-a:
  values: {fbu: 14.167 MPa, mu_l: 0.37172, mu_bu: 0.15012, z: 50.504 cm, As_elu: 8.7894 cm2, Mrd: 205.62 kN.m}
  checks: {bending.non_fragility: pass, bending.elu: pass}
beam-pivot-b:
  values: {mu_bu: 0.2209, alpha_u: 0.3161, z: 48.046 cm, As_elu: 13.595 cm2, Mrd: 265.38 kN.m}
  checks: {bending.non_fragility: pass, bending.elu: fail}
beam-compression-steel:
  values: {mu_bu: 0.41225, z: 41.429 cm, As_elu: 28.928 cm2, Asc_elu: 2.3968 cm2, Mrd: 545.89 kN.m}
  checks: {bending.non_fragility: pass, bending.compression_share: pass, bending.elu: pass}
beam-over-reinforced:
  values: {Mrd: 487.04 kN.m}
  checks: {bending.non_fragility: pass, bending.compression_share: pass, bending.elu: fail}
beam-tp2:
  values: {As_elu: 35.405 cm2, Asc_elu: 0.92594 cm2, Mrd: 595.26 kN.m, tau_u: 1.8333 MPa, tau_lim: 2.9333 MPa,
           At_st_req: 20.51 cm2/m, st_max: 40 cm}
  checks: {bending.non_fragility: pass, bending.compression_share: pass, bending.elu: pass, shear.stress: pass,
           shear.links: pass, shear.min_links: pass, shear.spacing: pass, shear.link_diameter: pass}
beam-25x50:
  values: {mu_bu: 0.21333, As_elu: 11.126 cm2, As_min: 1.3584 cm2, Mrd: 169.72 kN.m}
  checks: {bending.non_fragility: pass, bending.elu: pass}
tee-axis-in-web:
  values: {Mtu: 680 kN.m, mu_bu: 0.22555, As_elu: 39.272 cm2, As_min: 2.4946 cm2, Mrd: 877.9 kN.m, y: 26.467 cm,
           I: 1497800 cm4, sigma_bc: 7.0685 MPa, sigma_s: 154.36 MPa}
  checks: {bending.non_fragility: pass, bending.elu: pass, service.concrete_stress: pass,
           service.steel_stress: pass}
beam-hogging:
  values: {As_elu: 1.3424 cm2, As: 3.0473 cm2, As_min: 0.95091 cm2, sigma_s: 122.48 MPa, sigma_bc: 3.2961 MPa,
           Mrd: 31.802 kN.m}
  checks: {bending.non_fragility: pass, bending.elu: pass, service.concrete_stress: pass,
           service.steel_stress: pass}
ring-beam-span:
  values: {mu_bu: 0.1161, As_elu: 3.9694 cm2, tau_u: 0.51327 MPa, tau_lim: 2.5 MPa, sigma_s: 233.65 MPa,
           sigma_bc: 8.0457 MPa, deflection_waived: false, f_v: 9.7424 mm, f_lim: 9.5 mm}
  checks: {bending.non_fragility: pass, bending.elu: pass, service.concrete_stress: pass,
           service.steel_stress: fail, shear.stress: pass, shear.links: pass, shear.min_links: pass,
           shear.spacing: pass, shear.link_diameter: pass, deflection.limit: missing}
  source_prints: {sigma_s: 82.35 MPa, sigma_bc: 2.82 MPa, deflection_waived: true}
ring-beam-harmful-deflection:
  values: {I0: 101900 cm4, f_t: 6.0963 mm, f_lim: 9.5 mm}
  checks: {bending.non_fragility: pass, bending.elu: pass, service.concrete_stress: pass,
           service.steel_stress: not_applicable, deflection.limit: pass}
landing-beam-support:
  values: {As_elu: 2.4876 cm2, tau_se: 3.1245 MPa, Vu_strut: 420 kN, As_support: 2.5602 cm2, sigma_s: 196.8 MPa,
           ls: 42.328 cm}
  checks: {bending.non_fragility: pass, bending.elu: pass, service.concrete_stress: pass,
           service.steel_stress: pass, shear.stress: pass, bond.drive: pass, support.strut: pass}
  source_prints: {tau_se: 0.813 MPa}
torsion-with-shear:
  values: {tau_t: 1.9556 MPa, tau_u: 0.88889 MPa, As_torsion: 3.1484 cm2, At_st_torsion: 2.2489 cm2/m}
  checks: {shear.stress: pass, shear.links: pass, shear.min_links: pass, shear.spacing: pass,
           shear.link_diameter: pass, torsion.stress: pass, torsion.links: pass}
