# What cases/combined-bending.yaml must give.
parapet-section:
  values: {Mua: 0.9458 kN.m, mu_bu: 0.013625, As_elu: 0.3253 cm2, As_min: 0.79826 cm2, Mrd: 4.8258 kN.m}
  checks: {combined.elu: pass}
section-compressed:
  values: {Mua: 290 kN.m, As_elu: 5.0695 cm2, Mrd: 212.55 kN.m}
  checks: {combined.elu: pass}
tension-on-one-face:
  verdict: fail
  checks: {combined.axial: pass, combined.elu: fail}
frame-column:
  verdict: pass
  values: {d: 36 cm, d_c: 4 cm, e1: 12 cm, e2: 2.7 cm, M_total: 117.6 kN.m, Mrd: 151.84 kN.m}
