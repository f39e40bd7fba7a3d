# What cases/ossature.xlsx must give, from a calculation apart from the rules.
P1 (RDC):
  values: {a: 30 cm, b: 40 cm, Nu: 1450 kN, As: 11.121 cm2, slenderness: 32.332}
P1 (R+1):
  values: {As: 6.1575 cm2, slenderness: 24.249}
S1:
  values: {Nu: 588.4 kN, soil: 0.3 MPa}
