# What cases/poutres.csv must give, from a calculation apart from the rules.
PP1:
  verdict: pass
  sections:
    B: {values: {Mu: -140.8 kN.m, As: 9.4248 cm2, d: 50.2 cm}}
PS2:
  values: {fc28: 25 MPa, fe: 400 MPa, b: 25 cm, h: 40 cm, d: 36 cm, As_elu: 3.4177 cm2}
  checks: {bending.elu: pass}
