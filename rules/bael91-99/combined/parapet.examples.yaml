# Worked examples of parapets.
for: parapet

example_defaults:
  {type: parapet, fc28: 25 MPa, fe: 400 MPa, cracking: FP, h: 10 cm, d: 7 cm, bars: 5HA8/ml}
examples:
  - note: "A common parapet."
    given: {height: 0.6 m, G: 1.7 kN/m, Q: 1 kN/m}
    values: {Nu: 2.295 kN, Mu: 0.9 kN.m, e2: 0.864 cm, M_total: 0.96573 kN.m, Mrd: 5.95 kN.m, sigma_s: 33.292 MPa,
      tau_u: 0.021429 MPa, tau_se: 0.18947 MPa}
    checks: {combined.elu: pass, bond.drive: pass, slab.shear: pass}
  - note: "A tall one, under a crowd."
    given: {height: 1.6 m, G: 4.2 kN/m, Q: 2.5 kN/m}
    values: {Nu: 5.67 kN, Mu: 6 kN.m, e2: 6.144 cm, M_total: 6.4618 kN.m, Mrd: 6.0969 kN.m, sigma_s: 239.95 MPa,
      tau_u: 0.053571 MPa, tau_se: 0.47368 MPa}
    checks: {combined.elu: fail, bond.drive: pass, slab.shear: pass}
