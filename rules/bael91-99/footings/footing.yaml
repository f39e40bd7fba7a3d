# What strip and pad footings share: their size, load and depth.
for: footing
uses: [centred_load]

inputs:
  a:
    label: {fr: épaisseur du mur ou côté du poteau, en: thickness of the wall or side of the column}
    help: {fr: Dans le sens de la largeur de la semelle., en: Along the width of the footing.}
    symbol: a
    aliases: [épaisseur du mur, mur, côté a]
    unit: cm
    range: [5 cm, 500 cm]
  width:
    label: {fr: largeur de la semelle, en: width of the footing}
    symbol: A
    aliases: [largeur, largeur de la semelle]
    unit: m
    range: [0.15 m, 15 m]
    step: 0.05 m
  h:
    label: {fr: hauteur de la semelle, en: depth of the footing}
    symbol: h
    aliases: [hauteur, hauteur totale]
    unit: cm
    range: [10 cm, 400 cm]
    step: 5 cm
  d:
    label: {fr: hauteur utile, en: effective depth}
    symbol: d
    aliases: [hauteur utile]
    unit: cm
    range: [5 cm, 400 cm]
    formula: h - cover - phi_main/2
    step: 1 cm
  Nu:
    label: {fr: effort normal ultime, en: ultimate axial force}
    help:
      fr: Positif en compression, sans le poids de la semelle. Ou bien G et Q.
      en: Positive in compression, without the footing's weight. Or G and Q.
    symbol: N_u
    aliases: [effort normal, effort normal ultime, effort normal ELU]
    unit: kN
    range: [-200000 kN, 200000 kN]
    formula: N_elu
  G:
    replaces: true
    help: {fr: Sans le poids de la semelle., en: Without the footing's weight.}

constraints:
  depth:
    require: 0 < d < h
    field: d
    message:
      fr: La hauteur utile d doit être positive et inférieure à la hauteur h.
      en: The effective depth d must be positive and less than the depth h.
  wider_than_its_load:
    require: a <= width
    field: width
    message:
      fr: La semelle est moins large que le mur ou le poteau qu'elle porte.
      en: The footing is narrower than the wall or column that it carries.

quantities:
  phi_outer:
    label: {fr: épaisseur des armatures extérieures aux barres principales, en: thickness of the steel outside the main bars}
    symbol: φ_ext
    formula: 0*mm
    unit: mm
  e_centred:
    label: {fr: excentricité tenue pour nulle, en: eccentricity taken as nil}
    symbol: e_lim
    formula: 1*mm
    unit: mm
  struts_apply:
    label: {fr: charge descendante et centrée, en: load is downward and centred}
    formula: centred and (not known(Nu) or Nu >= 0) and (not known(Nser) or Nser >= 0)
  d_max:
    label: {fr: hauteur utile permise par l'enrobage, en: effective depth that the cover allows}
    symbol: d_max
    formula: h - cover - phi_main_min/2
    unit: cm

checks:
  footing.rigidity:
    title: {fr: Rigidité de la semelle, en: Rigidity of the footing}
    article: DTU 13.12
    sourcing: S
    require: d >= d_min
    remedy: {fr: Épaissir la semelle., en: Deepen the footing.}
    mend: [d, h]
    examples:
      - {given: {a: 20 cm, width: 1 m, d: 20 cm}, expect: pass, ratio: 1}
      - {given: {a: 20 cm, width: 1.2 m, d: 20 cm}, expect: fail, ratio: 1.25}
      - {type: pad_footing, given: {a: 20 cm, b: 25 cm, width: 1.25 m, length: 1.55 m, d: 30 cm}, expect: fail, ratio: 1.0833}
      - {type: pad_footing, given: {a: 25 cm, b: 20 cm, width: 1.55 m, length: 1.25 m, d: 35 cm}, expect: pass, ratio: 0.92857}
  cover.depth:
    title: {fr: Hauteur utile compatible avec l'enrobage, en: Effective depth fits the cover}
    article: A.7.1
    sourcing: C
    note: {fr: Condition géométrique., en: A matter of geometry.}
    when: given(d)
    require: d <= d_max
    remedy: {fr: Réduire d ou augmenter h., en: Reduce d or increase h.}
    mend: [d, h]
    examples:
      - {given: {h: 25 cm, d: 20 cm, cover: 4 cm, bars: 6HA12/ml}, expect: pass, values: {d_max: 20.4 cm}}
      - {given: {h: 25 cm, d: 20 cm, cover: 5 cm, bars: 6HA20/ml}, expect: fail, ratio: 1.0526}
      - {given: {h: 25 cm, cover: 5 cm, bars: 6HA20/ml}, expect: not_applicable, values: {d: 19 cm}}

example_defaults: {type: strip_footing}
