# Expected results of cases/ties.yaml.
tie-15x15:
  values: {As_elu: 11.5 cm2, As_min: 1.0125 cm2, As_req: 11.5 cm2}
  checks: {tie.elu: pass, tie.non_fragility: pass, tie.els: not_applicable}
tie-25x25:
  values: {As_elu: 11.5 cm2, sigma_s_lim: 250 MPa, As_els: 16 cm2, As_min: 2.625 cm2}
  checks: {tie.elu: pass, tie.non_fragility: pass, tie.els: pass}
tie-from-loads:
  values: {Nu: 594 kN, As_elu: 17.078 cm2, As_min: 2.7 cm2}
  checks: {tie.elu: pass, tie.non_fragility: pass, tie.els: not_applicable}
stress-limits-ftp:
  verdict: fail
  values: {ft28: 2.1 MPa, sigma_s_lim: 161.31 MPa, As_els: 8.9891 cm2}
  checks: {tie.elu: pass, tie.non_fragility: pass, tie.els: fail}
tie-complete:
  verdict: pass
