# Expected results of cases/takedown.yaml.
takedown:
  values: {G_total: [126.73 kN, 249.43 kN, 372.13 kN, 494.83 kN, 617.53 kN, 740.23 kN, 862.93 kN],
           Q_total: [20.04 kN, 46.47 kN, 70.257 kN, 91.401 kN, 109.9 kN, 125.76 kN, 138.97 kN]}
