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
    help: {fr: "À donner pour une section en T, avec h0.", en: "Give it for a T section, with h0."}
    symbol: b_0
    unit: cm
    positive: true
    range: [3 cm, 2000 cm]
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
