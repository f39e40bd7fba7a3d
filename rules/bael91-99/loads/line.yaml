# Combinations of line loads.
for: line_loads
uses: [load_factors]

inputs:
  G:
    label: {fr: charge permanente linéique, en: permanent line load}
    help: {fr: Poids propre compris., en: Self-weight included.}
    symbol: G
    aliases: [Gmax, charge permanente, charges permanentes, dead load]
    unit: kN/m
    range: [0 kN/m, 5000 kN/m]
  Q:
    label: {fr: charge d'exploitation linéique, en: imposed line load}
    symbol: Q
    aliases: [Q1, charge d'exploitation, charges d'exploitation, surcharge, live load]
    unit: kN/m
    range: [0 kN/m, 5000 kN/m]
  Gmin:
    label: {fr: actions permanentes favorables, en: favourable permanent actions}
    help: {fr: Non majorées ; de signe opposé à Q si elles soulagent., en: Not factored; opposite in sign to Q where they relieve.}
    symbol: G_min
    unit: kN/m
    range: [-5000 kN/m, 5000 kN/m]
    default: 0 kN/m
  Qi:
    label: {fr: actions variables d'accompagnement, en: accompanying variable actions}
    symbol: Q_i
    aliases: [actions d'accompagnement]
    list: true
    unit: kN/m
    range: [0 kN/m, 5000 kN/m]
    default: 0 kN/m
    when: given(Qi)
  FA:
    label: {fr: action accidentelle, en: accidental action}
    symbol: F_A
    aliases: [action accidentelle]
    unit: kN/m
    range: [0 kN/m, 5000 kN/m]

quantities:
  p_elu:
    label: {fr: charge linéique combinée à l'ELU, en: ultimate combined line load}
    symbol: p_ELU
    formula: >-
      (G + Gmin + FA + psi_1*Q + sum(psi_2*Qi) if given(Qi) else G + Gmin + FA + psi_1*Q)
      if situation == "accidental"
      else gamma_G*G + Gmin + gamma_Q*Q + gamma_Qi*sum(psi_0*Qi) if given(Qi)
      else gamma_G*G + Gmin + gamma_Q*Q if given(Gmin)
      else gamma_G*G + gamma_Q*Q
    unit: kN/m
    article: "A.3.3,2"
    sourcing: S
  p_els:
    label: {fr: charge linéique combinée à l'ELS, en: service combined line load}
    symbol: p_ELS
    formula: G + Gmin + Q + sum(psi_0*Qi) if given(Qi) else G + Gmin + Q if given(Gmin) else G + Q
    unit: kN/m
    article: "A.3.3,3"
    sourcing: S
