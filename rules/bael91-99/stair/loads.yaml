# A stair's lengths and its loads, per square metre in plan.
for: stair

inputs:
  landing_1:
    label: {fr: longueur du premier palier, en: length of the first landing}
    help: &no_landing {fr: 0 m s'il n'y en a pas., en: 0 m where there is none.}
    symbol: L_1
    aliases: [L1, palier 1, palier de départ]
    unit: m
    range: [0 m, 10 m]
  flight:
    label: {fr: longueur en plan de la volée, en: length of the flight in plan}
    symbol: L_v
    aliases: [volée, longueur de la volée]
    unit: m
    range: [0.2 m, 15 m]
  landing_2:
    label: {fr: longueur du second palier, en: length of the second landing}
    help: *no_landing
    symbol: L_2
    aliases: [palier 2, palier d'arrivée]
    unit: m
    range: [0 m, 10 m]
  overhang:
    label: {fr: porte-à-faux avant le premier appui, en: overhang before the first support}
    help:
      fr: Distance du début du premier palier à l'appui A. L'appui B est au bout du second palier.
      en: From the start of the first landing to support A. Support B is at the end of the second landing.
    symbol: l_c
    aliases: [porte-à-faux, console]
    unit: m
    range: [0 m, 5 m]
    default: 0 m
  riser:
    label: {fr: hauteur de marche, en: riser}
    symbol: h_m
    aliases: [contremarche, hauteur de marche]
    unit: cm
    range: [5 cm, 30 cm]
    step: 0.5 cm
  going:
    label: {fr: giron, en: going}
    symbol: g
    aliases: [giron]
    unit: cm
    range: [15 cm, 100 cm]
    step: 1 cm
  finishes:
    label: {fr: poids des revêtements et du garde-corps, en: weight of the finishes and the balustrade}
    symbol: G_r
    aliases: [revêtements, poids des revêtements]
    unit: kN/m2
    range: [0 kN/m2, 20 kN/m2]
  G_landing:
    label: {fr: charge permanente des paliers, en: permanent load of the landings}
    help: {fr: Poids propre compris. Ou bien finishes., en: Self-weight included. Or finishes.}
    symbol: G_p
    aliases: [G palier]
    unit: kN/m2
    range: [0 kN/m2, 100 kN/m2]
    formula: G_self + finishes
  G_flight:
    label: {fr: charge permanente de la volée, en: permanent load of the flight}
    help:
      fr: En projection horizontale, poids propre compris. Ou bien riser, going et finishes.
      en: In plan, self-weight included. Or riser, going and finishes.
    symbol: G_v
    aliases: [G volée, G paillasse]
    unit: kN/m2
    range: [0.5 kN/m2, 100 kN/m2]
    formula: G_self/cos(slope) + concrete_weight*riser/2 + finishes
  Q:
    label: {fr: charge d'exploitation, en: imposed load}
    symbol: Q
    aliases: [charge d'exploitation, charges d'exploitation, surcharge, live load]
    unit: kN/m2
    range: [0 kN/m2, 100 kN/m2]
  G_after:
    label: {fr: part de la charge permanente posée avec ou après les revêtements fragiles, en: part of the permanent load that comes with or after the brittle finishes}
    help: {fr: Sert au calcul de la flèche nuisible., en: Gives the harmful deflection.}
    symbol: G−j
    unit: kN/m2
    range: [0 kN/m2, 20 kN/m2]

constraints:
  landings_have_weight:
    when: has_landing
    require: G_landing > 0
    field: G_landing
    message:
      fr: G_landing comprend le poids propre des paliers et ne peut pas être nulle.
      en: G_landing includes the landings' own weight and cannot be zero.
  support_within_length:
    require: overhang < length
    field: overhang
    message:
      fr: Le porte-à-faux doit être plus court que l'escalier.
      en: The overhang must be shorter than the stair.
  later_load_within_permanent:
    require: G_after < G_flight and (not has_landing or G_after < G_landing)
    field: G_after
    message:
      fr: G_after est une partie de la charge permanente et doit lui être inférieure.
      en: G_after is a part of the permanent load and must be less than it.

quantities:
  length:
    label: {fr: longueur totale en plan, en: whole length in plan}
    symbol: L_t
    formula: landing_1 + flight + landing_2
    unit: m
  has_landing:
    label: {fr: escalier avec palier, en: stair has a landing}
    formula: landing_1 + landing_2 > 0
  slope:
    label: {fr: inclinaison de la volée, en: slope of the flight}
    symbol: α
    aliases: [α, alpha, inclinaison]
    formula: atan(riser/going)
    unit: deg
  qu_flight:
    label: {fr: charge ultime de la volée, en: ultimate load on the flight}
    symbol: q_u,v
    aliases: [qu volée]
    formula: (gamma_G*G_flight + gamma_Q*Q)*b0
    unit: kN/m
  qu_landing:
    label: {fr: charge ultime des paliers, en: ultimate load on the landings}
    symbol: q_u,p
    aliases: [qu palier]
    formula: (gamma_G*G_landing + gamma_Q*Q)*b0 if has_landing else qu_flight
    unit: kN/m
  qser_flight:
    label: {fr: charge de service de la volée, en: service load on the flight}
    symbol: q_ser,v
    formula: (G_flight + Q)*b0
    unit: kN/m
  qser_landing:
    label: {fr: charge de service des paliers, en: service load on the landings}
    symbol: q_ser,p
    formula: (G_landing + Q)*b0 if has_landing else qser_flight
    unit: kN/m
