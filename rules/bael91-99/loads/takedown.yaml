# Load takedown: the forces in a column, level by level from the roof down.
types:
  takedown:
    label: {fr: descente de charges, en: load takedown}
    aliases: [descente de charges, descente des charges, descente]
    uses:
      - materials
      - column_concrete
      - {group: buckling, bind: {slenderness: slenderness_target}}

for: takedown

inputs:
  G:
    label: {fr: charge permanente de chaque niveau, en: permanent load of each level}
    help: {fr: De la terrasse vers le bas., en: From the roof down.}
    symbol: G
    aliases: [charges permanentes, charge permanente]
    list: true
    unit: kN
    range: [0 kN, 50000 kN]
    formula: G_floor*tributary + G_frame
  Q:
    label: {fr: charge d'exploitation de chaque niveau, en: imposed load of each level}
    help: {fr: De la terrasse vers le bas., en: From the roof down.}
    symbol: Q
    aliases: [charges d'exploitation, charge d'exploitation, surcharges]
    list: true
    unit: kN
    range: [0 kN, 50000 kN]
    formula: Q_floor*tributary
  degression:
    label: {fr: dégression des charges d'exploitation, en: reduction of imposed loads with the number of levels}
    help:
      fr: Pour cinq niveaux ou plus, occupés indépendamment.
      en: For five or more independently occupied levels.
    aliases: [loi de dégression]
    kind: boolean
    default: false
  levels:
    label: {fr: nombre de niveaux du bâtiment, en: number of levels in the building}
    help: {fr: À donner si la liste s'arrête avant le pied., en: Give it where the list stops short of the base.}
    symbol: n_niv
    aliases: [niveaux, nombre de niveaux]
    integer: true
    range: [1, 200]
    default: size(Q)
    when: degression
  slenderness_target:
    label: {fr: élancement visé, en: target slenderness}
    symbol: λ_0
    aliases: [élancement visé, λ visé]
    range: [5, 70]
    default: 35

constraints:
  one_value_a_level:
    require: size(G) == size(Q)
    field: Q
    message: {fr: G et Q doivent avoir une valeur par niveau., en: G and Q must have one value for each level.}

quantities:
  main_bars:
    label: {fr: barres principales, en: main bars}
    formula: no_bars
  floors_above:
    label: {fr: nombre d'étages portés sous la terrasse, en: number of floors carried below the roof}
    symbol: i
    formula: index(Q) - 1
  c_degression:
    label: {fr: coefficient de dégression, en: reduction factor}
    symbol: c_i
    when: degression
    formula: >-
      min(1, 1.05 - 0.05*floors_above) if floors_above < 5
      else (3 + floors_above)/(2*floors_above)
    article: NF P 06-001
    sourcing: S
  G_total:
    label: {fr: charge permanente cumulée, en: cumulative permanent load}
    symbol: ΣG
    aliases: [G cumulé]
    formula: cumsum(G)
    unit: kN
  Q_total:
    label: {fr: charge d'exploitation cumulée, en: cumulative imposed load}
    symbol: ΣQ
    aliases: [Q cumulé]
    formula: Q[0] + c_degression*(cumsum(Q) - Q[0]) if degression else cumsum(Q)
    unit: kN
    article: NF P 06-001
    sourcing: S
  Nu:
    label: {fr: effort normal ultime à chaque niveau, en: ultimate axial force at each level}
    symbol: N_u
    formula: continuity*(gamma_G*G_total + gamma_Q*Q_total)
    unit: kN
    article: "A.3.3,21"
    sourcing: S
  Nser:
    label: {fr: effort normal de service à chaque niveau, en: service axial force at each level}
    symbol: N_ser
    formula: continuity*(G_total + Q_total)
    unit: kN
    article: "A.3.3,3"
    sourcing: S
  Br_req:
    label: {fr: section réduite qui porte la charge sans acier, en: reduced section that carries the load without steel}
    symbol: B_r,req
    formula: Nu/(alpha*f_column)
    unit: cm2
    article: "B.8.4,1"
    sourcing: S
  side_req:
    label: {fr: côté du poteau carré à chaque niveau, en: side of the square column at each level}
    symbol: a_N
    formula: sqrt(Br_req) + 2*cm
    unit: cm
  B_req:
    label: {fr: section du poteau à chaque niveau, en: column area at each level}
    symbol: B_req
    formula: side_req**2
    unit: cm2

checks:
  takedown.degression:
    title: {fr: Assez de niveaux pour la dégression, en: Enough levels for the reduction}
    article: NF P 06-001
    sourcing: S
    severity: advice
    when: degression
    require: levels >= 5
    remedy: {fr: Cumuler les charges sans dégression., en: Add up the loads with no reduction.}
    mend: [degression]
    examples:
      - {given: {degression: true, Q: [10 kN, 15 kN, 15 kN, 15 kN, 15 kN]}, expect: pass, ratio: 1}
      - {given: {degression: true, Q: [10 kN, 15 kN, 15 kN]}, expect: fail, ratio: 1.6667}
      - {given: {Q: [10 kN, 15 kN, 15 kN]}, expect: not_applicable}
