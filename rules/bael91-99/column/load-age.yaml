# The strength that a column's concrete offers, by its age when loaded.
for: column_concrete

inputs:
  load_age:
    label: {fr: âge du béton au chargement, en: age of the concrete when loaded}
    help:
      fr: L'âge auquel plus de la moitié des charges est appliquée.
      en: The age at which more than half the load is applied.
    symbol: j
    aliases: [âge de chargement, âge au chargement, chargement]
    unit: day
    range: [1 day, 40000 day]
    default: 28 day
    practical: [28 day, 90 day]

quantities:
  k_age:
    label: {fr: diviseur de α selon l'âge au chargement, en: divisor of α for the age at loading}
    symbol: k_j
    formula: 1.20 if load_age < 28*day else 1.10 if load_age < 90*day else 1
    article: "B.8.4,1"
    sourcing: S
  fc_load:
    label: {fr: résistance du béton au chargement, en: strength of the concrete when loaded}
    symbol: f_c
    formula: strength_at(load_age) if load_age < 28*day else fc28
    unit: MPa
    article: "B.8.4,1"
    sourcing: S
  f_column:
    label: {fr: résistance de calcul du béton sur la section réduite, en: design strength of the concrete on the reduced section}
    symbol: f_br
    formula: fc_load/(0.9*gamma_b)
    unit: MPa
    article: "B.8.4,1"
    sourcing: S
