# What cases/beams-complete.yaml must give.
from-loads:
  verdict: pass
  values: {Mu: 131.25 kN.m, d: 45.2 cm, As_elu: 9.2849 cm2, Mrd: 136 kN.m, sigma_bc: 9.6252 MPa, tau_u: 0.9292 MPa,
           edge.Mrd: 51.848 kN.m}
from-forces:
  verdict: pass
  sections:
    A:
      values: {d: 50.5 cm, As_elu: 2.3209 cm2, Mrd: 78.099 kN.m, sigma_bc: 2.3858 MPa, tau_u: 0.9901 MPa}
    span:
      values: {d: 50.2 cm, As_elu: 11.361 cm2, Mrd: 201.49 kN.m, sigma_bc: 9.2273 MPa, tau_u: 0.1328 MPa}
    B:
      values: {d: 50.2 cm, As_elu: 8.6242 cm2, Mrd: 153.68 kN.m, sigma_bc: 6.4496 MPa, tau_u: 1.2284 MPa}
joist:
  verdict: pass
  values: {Mu: 11.042 kN.m, d: 21.8 cm, As_elu: 1.475 cm2, Mrd: 16.955 kN.m, sigma_bc: 2.7357 MPa,
           tau_u: 0.49656 MPa, edge.Mrd: 8.1206 kN.m, prop_span_max: 1.2832 m}
