# The 1991 limits on steel stress in service.
for: materials

quantities:
  sigma_s_fp:
    replaces: true
    formula: min(2*fe/3, 110*sqrt(eta*ft28*MPa))
    sourcing: S
  sigma_s_lim:
    replaces: true
    formula: sigma_s_fp if cracking == "FP" else min(fe/2, 90*sqrt(eta*ft28*MPa))
    sourcing: S

example_defaults: {type: tie, fc28: 25 MPa}
examples:
  - {given: {fe: 500 MPa, cracking: FP}, values: {sigma_s_lim: 201.63 MPa}}
  - {given: {fe: 215 MPa, cracking: FP}, values: {sigma_s_lim: 143.33 MPa}}
  - {given: {fe: 500 MPa, cracking: FTP}, values: {sigma_s_lim: 164.97 MPa}}
  - {given: {fe: 235 MPa, cracking: FTP}, values: {sigma_s_lim: 117.5 MPa}}
