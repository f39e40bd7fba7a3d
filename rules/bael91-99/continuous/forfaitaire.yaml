# The forfaitaire method: its conditions of use and its coefficients.
for: continuous_beam

inputs:
  width:
    label: {fr: largeur de plancher reprise, en: width of floor carried}
    help: {fr: Utile seulement si Q dépasse 2 G., en: Needed only when Q exceeds 2 G.}
    symbol: b
    aliases: [largeur, largeur reprise, entraxe]
    unit: m
    range: [0.1 m, 30 m]

quantities:
  spans_ratio:
    label: {fr: plus grand rapport de deux portées voisines, en: largest ratio of two neighbouring spans}
    symbol: r_l
    formula: max(max(spans / shift(spans, 1, spans[0]), shift(spans, 1, spans[0]) / spans))
  spans_ratio_max:
    label: {fr: rapport de portées admis, en: ratio of spans allowed}
    symbol: r_l,max
    article: "B.6.2,210"
    sourcing: S
    formula: 1.25
  spans_regular:
    label: {fr: "portées voisines dans un rapport de 0,8 à 1,25", en: neighbouring spans within 0.8 to 1.25 of each other}
    article: "B.6.2,210"
    sourcing: S
    formula: spans_ratio <= spans_ratio_max
  Q_max:
    label: {fr: charge d'exploitation modérée, en: moderate imposed load}
    symbol: Q_max
    article: "B.6.2,210"
    sourcing: S
    when: method == "forfaitaire"
    formula: 2 * G if all(Q <= 2 * G) and not given(width) else max(2 * G, 5*kPa * width)
    unit: kN/m
  load_ratio:
    label: {fr: plus grand rapport de Q à sa limite, en: largest ratio of Q to its limit}
    symbol: r_Q
    formula: max(Q / Q_max)
  one_inertia:
    label: {fr: même inertie dans toutes les travées, en: the same inertia in every span}
    formula: max(inertia) == min(inertia)
  forfaitaire_excluded:
    label: {fr: les données excluent la méthode forfaitaire, en: the data rule out the forfaitaire method}
    article: "B.6.2,210"
    sourcing: S
    when: method == "forfaitaire"
    formula: >-
      not spans_regular or not one_inertia or (given(width) and load_ratio > 1) or (given(cracking) and cracking != "FPP")
  alpha:
    label: {fr: part de la charge d'exploitation, en: imposed share of the load}
    symbol: α
    aliases: [α]
    article: "Annexe E.1"
    sourcing: S, C
    when: method == "forfaitaire"
    formula: Q / (G + Q)
  k_supports:
    label: {fr: moments sur appuis rapportés à M0, en: support moments over M0}
    symbol: k_a
    article: "Annexe E.1"
    sourcing: S, C
    when: method == "forfaitaire"
    formula: 0 if support_rank == 0 else 0.6 if size(spans) == 2 else 0.5 if support_rank == 1 else 0.4
  k_total:
    label: {fr: "minimum de Mt + (Mw + Me)/2 rapporté à M0", en: "least Mt + (Mw + Me)/2 over M0"}
    symbol: k
    article: "Annexe E.1"
    sourcing: S, C
    formula: max(1.05, 1 + 0.3 * alpha)
  k_span_min:
    label: {fr: minimum du moment en travée rapporté à M0, en: least span moment over M0}
    symbol: k_t,min
    article: "Annexe E.1"
    sourcing: S, C
    formula: ((1 if 1 < index(spans) < size(spans) else 1.2) + 0.3 * alpha) / 2

example_defaults: {type: continuous_beam, method: forfaitaire}

checks:
  forfaitaire.load:
    title: {fr: "Méthode forfaitaire : charge d'exploitation modérée", en: "Forfaitaire method: moderate imposed load"}
    article: "B.6.2,210"
    sourcing: S
    when: method == "forfaitaire"
    require: load_ratio <= 1
    remedy: {fr: Prendre la méthode de Caquot., en: Use Caquot's method.}
    mend: [method]
    examples:
      - {given: {G: 4 kN/m, Q: 7.9 kN/m}, expect: pass, ratio: 0.9875}
      - {given: {G: 4 kN/m, Q: 8.1 kN/m}, expect: missing}
      - {given: {G: 4 kN/m, Q: 8.1 kN/m, width: 1 m}, expect: fail, ratio: 1.0125, values: {forfaitaire_excluded: true}}
      - {given: {G: 4 kN/m, Q: 9.9 kN/m, width: 2 m}, expect: pass, ratio: 0.99}
      - {given: {G: 4 kN/m, Q: 20 kN/m, method: caquot}, expect: not_applicable}
  forfaitaire.inertia:
    title: {fr: "Méthode forfaitaire : même inertie partout", en: "Forfaitaire method: one inertia throughout"}
    article: "B.6.2,210"
    sourcing: S
    when: method == "forfaitaire"
    require: one_inertia
    remedy: {fr: Prendre la méthode de Caquot., en: Use Caquot's method.}
    mend: [method]
    examples:
      - {given: {inertia: [2, 2]}, expect: pass}
      - {given: {inertia: [1, 2]}, expect: fail}
  forfaitaire.spans:
    title: {fr: "Méthode forfaitaire : portées voisines comparables", en: "Forfaitaire method: neighbouring spans alike"}
    article: "B.6.2,210"
    sourcing: S
    when: method == "forfaitaire"
    require: spans_ratio <= spans_ratio_max
    remedy: {fr: Prendre la méthode de Caquot., en: Use Caquot's method.}
    mend: [method]
    examples:
      - {given: {spans: [4 m, 5 m, 4 m]}, expect: pass, ratio: 1, values: {spans_regular: true}}
      - {given: {spans: [4 m, 5.1 m]}, expect: fail, ratio: 1.02, values: {spans_regular: false}}
      - {given: {spans: [5.1 m, 4 m]}, expect: fail, ratio: 1.02}
  forfaitaire.cracking:
    title: {fr: "Méthode forfaitaire : fissuration peu préjudiciable", en: "Forfaitaire method: cracking is not harmful"}
    article: "B.6.2,210"
    sourcing: S
    when: method == "forfaitaire"
    require: cracking == "FPP"
    remedy: {fr: Prendre la méthode de Caquot., en: Use Caquot's method.}
    mend: [method]
    examples:
      - {given: {cracking: FPP}, expect: pass}
      - {given: {cracking: FP}, expect: fail}
