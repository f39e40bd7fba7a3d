for: wood
inputs:
  grade: {choices: [C18, C24]}
  service_class: {choices: [dry, wet], default: dry}
  knots: {integer: true, range: [0, 20]}
tables:
  strengths: {unit: MPa, rows: {C18: 18, C24: 24}}
quantities:
  k_mod: {formula: '0.8 if service_class == "dry" else 0.65'}
  f_md: {formula: "k_mod*lookup(strengths, grade)/1.3", unit: MPa}
checks:
  wood.knots:
    article: T.3
    severity: advice
    when_given: [knots]
    require: knots <= 3
