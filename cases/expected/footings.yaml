# Expected results of cases/footings.yaml.
strip-footing:
  values: {Nu: 480 kN, sigma_soil: 0.70625 MPa, d_min: 7.5 cm, As_elu: 2.5875 cm2, As_long_min: 2 cm2,
           hooks_needed: true}
  checks: {footing.soil: pass, footing.rigidity: pass, footing.steel: pass, footing.distribution: pass}
pad-footing:
  values: {sigma_soil: 0.29387 MPa, d_min: 32.5 cm, x.As_elu: 8.6245 cm2, y.As_elu: 10.678 cm2,
           x.hooks_needed: true}
  checks: {footing.soil: pass, footing.rigidity: pass, x.footing.steel: pass, y.footing.steel: pass}
pad-footing-cracking:
  verdict: fail
  values: {x.As_els: 10.313 cm2, y.As_els: 12.768 cm2}
  checks: {footing.soil: fail, footing.rigidity: pass, x.footing.steel: fail, y.footing.steel: fail}
pad-footing-complete:
  verdict: pass
