# What cases/beam-seismic.yaml must give. source_prints: what the source printed, where that is more than 2 % off.
landing-beam-span:
  values: {mu_bu: 0.23647, As_elu: 7.8122 cm2, As_min: 0.84525 cm2, tau_u: 1.2721 MPa, sigma_s: 200.19 MPa,
           sigma_bc: 12.095 MPa, I0: 77468 cm4, f_v: 8.8369 mm, f_lim: 6.94 mm, deflection_waived: false}
  checks: {bending.non_fragility: pass, bending.elu: pass, service.concrete_stress: pass,
           service.steel_stress: pass, shear.stress: pass, shear.links: pass, shear.min_links: pass,
           shear.spacing: pass, shear.link_diameter: pass, deflection.limit: missing, rpa.beam_nodal_spacing: fail,
           rpa.beam_spacing: pass, rpa.beam_links: pass}
  source_prints: {As_min: 0.279 cm2, f_v: 6.59 mm}
