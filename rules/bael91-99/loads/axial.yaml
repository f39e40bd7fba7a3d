# Combinations of axial forces.
for: axial_loads
uses: [load_factors]

inputs:
  G:
    label: {fr: effort normal permanent, en: permanent axial force}
    help: {fr: Poids propre compris., en: Self-weight included.}
    symbol: G
    aliases: [Gmax, charge permanente, charges permanentes, dead load, NG]
    unit: kN
    range: [-200000 kN, 200000 kN]
  Q:
    label: {fr: effort normal d'exploitation, en: imposed axial force}
    symbol: Q
    aliases: [Q1, charge d'exploitation, charges d'exploitation, surcharge, live load, NQ]
    unit: kN
    range: [-200000 kN, 200000 kN]
  Gmin:
    label: {fr: actions permanentes favorables, en: favourable permanent actions}
    help: {fr: Non majorées ; de signe opposé à Q si elles soulagent., en: Not factored; opposite in sign to Q where they relieve.}
    symbol: G_min
    unit: kN
    range: [-200000 kN, 200000 kN]
    default: 0 kN
  Qi:
    label: {fr: actions variables d'accompagnement, en: accompanying variable actions}
    symbol: Q_i
    aliases: [actions d'accompagnement]
    list: true
    unit: kN
    range: [-200000 kN, 200000 kN]
    default: 0 kN
    when: given(Qi)
  FA:
    label: {fr: action accidentelle, en: accidental action}
    symbol: F_A
    aliases: [action accidentelle]
    unit: kN
    range: [-200000 kN, 200000 kN]

constraints:
  adverse_actions:
    require: G*Q >= 0
    field: Q
    message:
      fr: G et Q doivent agir dans le même sens. Une action permanente favorable se donne dans Gmin.
      en: G and Q must act the same way. Give a favourable permanent action as Gmin.
  adverse_accompanying:
    when: given(Qi)
    require: all((G + Q)*Qi >= 0)
    field: Qi
    message:
      fr: Une action d'accompagnement favorable ne se compte pas.
      en: A favourable accompanying action is not counted.
  adverse_accident:
    require: (G + Q)*FA >= 0
    field: FA
    message:
      fr: FA doit agir dans le même sens que G et Q. Une action permanente favorable se donne dans Gmin.
      en: FA must act the same way as G and Q. Give a favourable permanent action as Gmin.

quantities:
  N_elu:
    label: {fr: effort normal combiné à l'ELU, en: ultimate combined axial force}
    symbol: N_ELU
    formula: >-
      (G + Gmin + FA + psi_1*Q + sum(psi_2*Qi) if given(Qi) else G + Gmin + FA + psi_1*Q)
      if situation == "accidental"
      else gamma_G*G + Gmin + gamma_Q*Q + gamma_Qi*sum(psi_0*Qi) if given(Qi)
      else gamma_G*G + Gmin + gamma_Q*Q if given(Gmin)
      else gamma_G*G + gamma_Q*Q
    unit: kN
    article: "A.3.3,2"
    sourcing: S
  N_els:
    label: {fr: effort normal combiné à l'ELS, en: service combined axial force}
    symbol: N_ELS
    formula: G + Gmin + Q + sum(psi_0*Qi) if given(Qi) else G + Gmin + Q if given(Gmin) else G + Q
    unit: kN
    article: "A.3.3,3"
    sourcing: S
