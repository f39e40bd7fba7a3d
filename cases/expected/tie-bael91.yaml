# Expected results of cases/tie-bael91.yaml.
tie-25x25-under-1991:
  verdict: fail
  values: {sigma_s_lim: 201.63 MPa, As_els: 19.838 cm2}
  checks: {tie.elu: pass, tie.non_fragility: pass, tie.els: fail}
