# Combinations of area loads.
for: area_loads
uses: [load_factors]

inputs:
  G:
    label: {fr: charge permanente surfacique, en: permanent area load}
    help: {fr: Poids propre compris., en: Self-weight included.}
    symbol: G
    aliases: [Gmax, charge permanente, charges permanentes, dead load]
    unit: kN/m2
    range: [0 kN/m2, 300 kN/m2]
  Q:
    label: {fr: charge d'exploitation surfacique, en: imposed area load}
    symbol: Q
    aliases: [Q1, charge d'exploitation, charges d'exploitation, surcharge, live load]
    unit: kN/m2
    range: [0 kN/m2, 300 kN/m2]
  Gmin:
    label: {fr: actions permanentes favorables, en: favourable permanent actions}
    help: {fr: Non majorées ; de signe opposé à Q si elles soulagent., en: Not factored; opposite in sign to Q where they relieve.}
    symbol: G_min
    unit: kN/m2
    range: [-300 kN/m2, 300 kN/m2]
    default: 0 kN/m2
  Qi:
    label: {fr: actions variables d'accompagnement, en: accompanying variable actions}
    symbol: Q_i
    aliases: [actions d'accompagnement]
    list: true
    unit: kN/m2
    range: [0 kN/m2, 300 kN/m2]
    default: 0 kN/m2
    when: given(Qi)
  FA:
    label: {fr: action accidentelle, en: accidental action}
    symbol: F_A
    aliases: [action accidentelle]
    unit: kN/m2
    range: [0 kN/m2, 300 kN/m2]

quantities:
  p_elu:
    label: {fr: charge surfacique combinée à l'ELU, en: ultimate combined area load}
    symbol: p_ELU
    formula: >-
      (G + Gmin + FA + psi_1*Q + sum(psi_2*Qi) if given(Qi) else G + Gmin + FA + psi_1*Q)
      if situation == "accidental"
      else gamma_G*G + Gmin + gamma_Q*Q + gamma_Qi*sum(psi_0*Qi) if given(Qi)
      else gamma_G*G + Gmin + gamma_Q*Q if given(Gmin)
      else gamma_G*G + gamma_Q*Q
    unit: kN/m2
    article: "A.3.3,2"
    sourcing: S
  p_els:
    label: {fr: charge surfacique combinée à l'ELS, en: service combined area load}
    symbol: p_ELS
    formula: G + Gmin + Q + sum(psi_0*Qi) if given(Qi) else G + Gmin + Q if given(Gmin) else G + Q
    unit: kN/m2
    article: "A.3.3,3"
    sourcing: S
