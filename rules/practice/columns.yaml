# Slenderness and ties of a column.
for: column

example_defaults: {type: column, a: 30 cm, b: 40 cm}
checks:
  practice.column_slenderness:
    title: {fr: Élancement d'au plus 50, en: Slenderness of at most 50}
    article: &sizing Prédimensionnement
    sourcing: S
    severity: advice
    require: slenderness <= 50
    remedy: {fr: Augmenter le petit côté ou le diamètre., en: Increase the shorter side or the diameter.}
    mend: [a, b, diameter]
    examples:
      - {given: {lf: 4.3 m}, expect: pass, ratio: 0.99304}
      - {given: {lf: 4.4 m}, expect: fail, ratio: 1.0161}
  practice.column_ties:
    title: {fr: Cadres d'au moins le tiers du diamètre des barres, en: Ties of at least a third of the bar diameter}
    article: *sizing
    sourcing: S
    note:
      fr: Plus sévère que A.8.1,3, qui admet le diamètre normalisé le plus proche du tiers.
      en: Stricter than A.8.1,3, which allows the standard diameter nearest to a third.
    severity: advice
    require: phi_t >= phi_main/3
    remedy: {fr: Prendre le diamètre de cadre supérieur., en: Use the next tie diameter up.}
    mend: [links]
    examples:
      - {given: {bars: 4HA20, links: HA8}, expect: pass, ratio: 0.83333}
      - {given: {bars: 4HA20, links: HA6}, expect: fail, ratio: 1.1111}
