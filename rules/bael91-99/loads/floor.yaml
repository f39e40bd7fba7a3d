# A floor's permanent load from its layers, and the share of it that a column carries.
for: takedown

inputs:
  thicknesses:
    label: {fr: épaisseur de chaque couche du plancher, en: thickness of each layer of the floor}
    symbol: e
    aliases: [épaisseurs]
    list: true
    unit: cm
    range: [0 cm, 200 cm]
  unit_weights:
    label: {fr: poids volumique de chaque couche, en: unit weight of each layer}
    symbol: γ
    aliases: [poids volumiques]
    list: true
    unit: kN/m3
    range: [0 kN/m3, 120 kN/m3]
  G_other:
    label: {fr: charges du plancher connues au mètre carré, en: floor loads known by the square metre}
    help: {fr: "Corps creux, cloisons, étanchéité.", en: "Hollow blocks, partitions, waterproofing."}
    symbol: g_autres
    aliases: [autres charges]
    list: true
    unit: kN/m2
    range: [0 kN/m2, 100 kN/m2]
    default: 0 kN/m2
    when: given(thicknesses)
  G_floor:
    label: {fr: charge permanente du plancher, en: permanent load of the floor}
    help: {fr: Une seule pour tous les niveaux ; sinon donner G., en: One for all levels; otherwise give G.}
    symbol: g
    aliases: [G plancher]
    unit: kN/m2
    range: [0 kN/m2, 300 kN/m2]
    formula: sum(G_layers) + sum(G_other)
    article: "A.3.1,2"
    sourcing: S
  Q_floor:
    label: {fr: charge d'exploitation de chaque plancher, en: imposed load on each floor}
    symbol: q
    aliases: [Q plancher]
    list: true
    unit: kN/m2
    range: [0 kN/m2, 300 kN/m2]
  tributary:
    label: {fr: surface de plancher portée à chaque niveau, en: floor area carried at each level}
    symbol: S
    aliases: [surface afférente, surface d'influence]
    list: true
    unit: m2
    range: [0 m2, 1000 m2]
  G_frame:
    label: {fr: "poids des poutres, poteaux et murs de chaque niveau", en: "weight of the beams, columns and walls of each level"}
    symbol: G_oss
    aliases: [G ossature]
    list: true
    unit: kN
    range: [0 kN, 50000 kN]

constraints:
  one_weight_a_layer:
    require: size(thicknesses) == size(unit_weights)
    field: unit_weights
    message: {fr: Donner un poids volumique par couche., en: Give one unit weight for each layer.}

quantities:
  G_layers:
    label: {fr: poids de chaque couche, en: weight of each layer}
    symbol: g_i
    formula: thicknesses*unit_weights
    unit: kN/m2
