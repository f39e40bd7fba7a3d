# The limit on a column's slenderness.
for: column_rules
uses: [cage, column_concrete, buckling_length, buckling]

quantities:
  i_min:
    label: {fr: rayon de giration minimal, en: least radius of gyration}
    symbol: i
    aliases: [rayon de giration]
    formula: diameter/4 if circular else side_min/sqrt(12)
    unit: cm

checks:
  column.slenderness:
    title: {fr: Élancement du poteau, en: Slenderness of the column}
    article: "B.8.4,1"
    sourcing: S
    require: slenderness <= 70
    remedy:
      fr: Augmenter le petit côté ou réduire la longueur de flambement.
      en: Increase the smaller side or shorten the buckling length.
    mend: [a, b, diameter]
    examples:
      - {given: {diameter: 20 cm, lf: 3.5 m}, expect: pass, ratio: 1}
      - {given: {a: 30 cm, b: 20 cm, lf: 4.1 m}, expect: fail, values: {slenderness: 71.014}}

example_defaults: {type: column}
