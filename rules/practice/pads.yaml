# Plan of a pad footing.
for: pad_footing

quantities:
  length_similar:
    label: {fr: longueur homothétique de la largeur retenue, en: length that matches the width in the column's proportions}
    symbol: B_h
    formula: width*b/a
    unit: m

example_defaults: {type: pad_footing, a: 20 cm, b: 25 cm, width: 1.2 m}
checks:
  practice.footing_proportions:
    title: {fr: Semelle homothétique du poteau, en: Footing in the column's proportions}
    article: Prédimensionnement
    sourcing: S
    note:
      fr: La marge de 10 %, propre à ce recueil, laisse arrondir les côtés.
      en: The margin of 10 % is this pack's own, and leaves room to round the sides.
    severity: advice
    require: 0.9*length_similar <= length <= 1.1*length_similar
    unit: m
    remedy: {fr: Donner à la semelle les proportions du poteau., en: Give the footing the proportions of the column.}
    mend: [length, width]
    examples:
      - {given: {length: 1.55 m}, expect: pass, ratio: 0.93939}
      - {given: {length: 1.7 m}, expect: fail, ratio: 1.0303}
      - {given: {length: 1.3 m}, expect: fail, ratio: 1.0385}
