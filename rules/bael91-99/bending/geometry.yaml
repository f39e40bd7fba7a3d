# The concrete of a rectangular or T section. Reads `hogging`.
for: bending_geometry
inputs:
  b:
    label: {fr: largeur de la section ou de la table, en: width of the section or of its flange}
    symbol: b
    unit: cm
    positive: true
    range: [3 cm, 2000 cm]
    step: 5 cm
    aliases: [largeur, largeur table, width, flange width]
  b0:
    label: {fr: largeur de l'âme, en: web width}
    help: {fr: "Égale à b par défaut ; à donner dès que h0 l'est.", en: "b by default; it must be given whenever h0 is."}
    symbol: b_0
    unit: cm
    positive: true
    range: [3 cm, 2000 cm]
    when: not given(h0)
    default: b
    step: 1 cm
    aliases: [bw, largeur âme, largeur nervure, web width]
  h0:
    label: {fr: épaisseur de la table, en: flange thickness}
    symbol: h_0
    unit: cm
    positive: true
    range: [1 cm, 150 cm]
    step: 1 cm
    aliases: [hf, épaisseur table, flange thickness]
  h:
    label: {fr: hauteur totale, en: overall depth}
    symbol: h
    unit: cm
    positive: true
    range: [3 cm, 600 cm]
    step: 5 cm
    aliases: [ht, hauteur, hauteur totale, épaisseur, depth, height, thickness]

quantities:
  tee:
    label: {fr: section en T, en: T section}
    formula: b > b0
  flanged:
    label: {fr: table comprimée, en: flange in compression}
    formula: tee and not hogging
  b_c:
    label: {fr: largeur de la fibre comprimée, en: width of the compressed face}
    symbol: b_c
    unit: cm
    formula: b0 if tee and hogging else b

constraints:
  web_within_flange:
    require: b0 <= b
    field: b0
    message: {fr: L'âme b0 ne peut pas être plus large que la table b., en: The web b0 cannot be wider than the flange b.}
  flange_within_depth:
    when: tee
    require: h0 < h
    field: h0
    message: {fr: L'épaisseur h0 de la table doit être inférieure à h., en: The flange thickness h0 must be less than h.}

example_defaults: {fc28: 25 MPa, fe: 400 MPa, h: 24 cm, d: 21.5 cm, Vu: 25.8 kN}
examples:
  - note: A flange with no web is not taken for a wide rectangle.
    type: beam
    given: {b: 65 cm, h0: 4 cm, cracking: FPP}
    checks: {shear.stress: missing}
  - note: A rib on its own.
    type: joist
    given: {b: 12 cm}
    values: {b0: 12 cm, tau_u: 1 MPa}
