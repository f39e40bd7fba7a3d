# The precast heel before the topping is cast, simply supported between its props.
for: joist
inputs:
  heel_h:
    label: {fr: épaisseur du talon préfabriqué, en: thickness of the precast heel}
    symbol: h_t
    unit: cm
    positive: true
    range: [2 cm, 40 cm]
    aliases: [talon, épaisseur talon]
  heel_b:
    label: {fr: largeur du talon, en: width of the heel}
    symbol: b_t
    unit: cm
    positive: true
    range: [3 cm, 100 cm]
    when: given(heel_h)
    default: b0
    aliases: [largeur talon]
  heel_d:
    label: {fr: hauteur utile du talon, en: effective depth of the heel}
    symbol: d_t
    unit: cm
    positive: true
    range: [0.5 cm, 40 cm]
    when: given(heel_h) and not hogging
    formula: heel_h - (h - d)
    aliases: [hauteur utile talon]
  bars_heel:
    label: {fr: armatures du talon, en: bars of the heel}
    help: {fr: Par défaut les armatures inférieures., en: By default the bottom bars.}
    kind: bars
    when: given(heel_h)
    formula: bottom if hogging else bars
    aliases: [armatures talon]
  G_blocks:
    label: {fr: poids des corps creux, en: weight of the blocks}
    help:
      fr: Y ajouter le béton frais pour vérifier aussi le coulage.
      en: Add the wet concrete to check the pour as well.
    symbol: G_cc
    unit: kN/m2
    range: [0 kN/m2, 20 kN/m2]
    aliases: [corps creux, poids corps creux, entrevous]
  Q_site:
    label: {fr: charge de chantier, en: site load}
    symbol: Q_ch
    unit: kN/m
    range: [0 kN/m, 20 kN/m]
    when: given(heel_h)
    default: 1 kN/m
    aliases: [charge de chantier, main d'œuvre]
  props:
    label: {fr: étais intermédiaires par travée, en: props within a span}
    help: {fr: Également espacés., en: Evenly spaced.}
    symbol: n_é
    integer: true
    range: [0, 30]
    when: given(heel_h)
    default: 0
    step: 1
    aliases: [étais, nombre d'étais]

constraints:
  heel_holds_bars:
    when: given(heel_h)
    require: 0 < heel_d < heel_h
    field: heel_h
    message:
      fr: Les armatures inférieures doivent se trouver dans le talon ; vérifier heel_h et heel_d.
      en: The bottom bars must lie within the heel; check heel_h and heel_d.

quantities:
  G_heel:
    label: {fr: charge permanente avant coulage, en: permanent load before casting}
    symbol: G_t
    unit: kN/m
    formula: 25*kN/m3*heel_b*heel_h + G_blocks*rib_spacing
  qu_heel:
    label: {fr: charge ultime avant coulage, en: ultimate load before casting}
    symbol: q_u,t
    unit: kN/m
    formula: gamma_G*G_heel + gamma_Q*Q_site
  prop_span:
    label: {fr: distance entre étais, en: distance between props}
    symbol: l_é
    unit: m
    formula: span/(props + 1)
  Mu_heel:
    label: {fr: moment ultime du talon, en: ultimate moment in the heel}
    symbol: M_u,t
    unit: kN.m
    formula: qu_heel*prop_span**2/8
  prop_span_max:
    label: {fr: plus grande distance entre étais, en: largest distance between props}
    note:
      fr: Le talon est trop mince pour des aciers comprimés ; son moment reste sous le moment limite.
      en: The heel is too thin for compression steel, so its moment stays below the limiting moment.
    symbol: l_é,max
    unit: m
    formula: sqrt(8*min(heel.Mrd, mu_l*heel_b*heel_d**2*fbu)/qu_heel)
  props_needed:
    label: {fr: étais nécessaires par travée, en: props needed within a span}
    symbol: n_é,req
    when: prop_span_max > 0
    formula: ceil(span/prop_span_max) - 1

example_defaults:
  {type: joist, fc28: 25 MPa, fe: 400 MPa, b: 65 cm, b0: 12 cm, h0: 4 cm, h: 24 cm, d: 22.5 cm, span: 4.75 m,
   rib_spacing: 65 cm, Mu: 12 kN.m, bars: 2HA10+1HA8, heel_h: 4 cm, G_blocks: 0.95 kN/m2}
checks:
  joist.props:
    title: {fr: Étaiement avant le coulage de la dalle, en: Propping before the topping is cast}
    article: "A.4.3"
    sourcing: S
    when_given: [heel_h]
    when: at == "span"
    require: prop_span <= prop_span_max
    remedy: {fr: Ajouter des étais intermédiaires., en: Add props within the span.}
    mend: [props]
    examples:
      - {given: {props: 4}, expect: pass}
      - {given: {props: 3}, expect: fail}
      - {given: {heel_h: ~}, expect: not_applicable}
