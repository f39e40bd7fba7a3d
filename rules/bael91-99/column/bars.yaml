# Longitudinal bars of a column: least and greatest area, number and spacing.
for: column_rules

quantities:
  girth:
    label: {fr: périmètre de la section, en: perimeter of the section}
    symbol: u
    aliases: [périmètre]
    formula: pi*diameter if circular else 2*(a + b)
    unit: m
  As_min:
    label: {fr: section d'acier minimale, en: least steel area}
    symbol: A_min
    aliases: [Amin]
    formula: max(4*cm2/m*girth, 0.002*B_gross)
    unit: cm2
    article: "A.8.1,21"
    sourcing: S
  As_max:
    label: {fr: section d'acier maximale, en: greatest steel area}
    symbol: A_max
    aliases: [Amax]
    formula: 0.05*B_gross
    unit: cm2
    article: "A.8.1,21"
    sourcing: S
  bar_count_min:
    label: {fr: nombre minimal de barres, en: least number of bars}
    symbol: n_l,min
    formula: 6 if circular else 4
    article: "A.8.1,22"
    sourcing: S
  bar_spacing_max:
    label: {fr: entraxe maximal des barres sur une face, en: largest spacing of the bars along a face}
    symbol: e_l,max
    formula: min(side_min + 10*cm, 40*cm)
    unit: cm
    article: "A.8.1,22"
    sourcing: S

checks:
  column.min_steel:
    title: {fr: Section minimale d'acier du poteau, en: Least steel in the column}
    article: "A.8.1,21"
    sourcing: S
    require: As >= As_min
    remedy: {fr: Ajouter des barres ou en prendre de plus grosses., en: Add bars or use thicker ones.}
    mend: [bars]
    examples:
      - {given: {a: 30 cm, b: 40 cm, bars: 4HA14}, expect: pass, values: {As_min: 5.6 cm2}}
      - {given: {a: 100 cm, b: 100 cm, bars: 16HA12}, expect: fail, values: {As_min: 20 cm2}}
  column.max_steel:
    title: {fr: Section maximale d'acier du poteau, en: Greatest steel in the column}
    article: "A.8.1,21"
    sourcing: S
    require: As <= As_max
    remedy: {fr: Agrandir la section de béton., en: Enlarge the concrete section.}
    mend: [a, b, diameter]
    examples:
      - {given: {a: 20 cm, b: 20 cm, bars: 4HA25}, expect: pass, ratio: 0.98175}
      - {given: {a: 25 cm, b: 25 cm, bars: 4HA32}, expect: fail, ratio: 1.0294}
  column.bar_count:
    title: {fr: Nombre de barres du poteau, en: Number of bars in the column}
    article: "A.8.1,22"
    sourcing: S
    require: bar_places >= bar_count_min
    remedy:
      fr: Placer une barre à chaque angle, ou six barres dans une section circulaire.
      en: Put a bar in each corner, or six bars in a circular section.
    mend: [bars]
    examples:
      - {given: {a: 25 cm, b: 25 cm, bars: 4HA12}, expect: pass, ratio: 1}
      - {given: {diameter: 30 cm, bars: 5HA12}, expect: fail, ratio: 1.2}
      - {given: {a: 25 cm, b: 25 cm, bars: 4HA12, bundle: 2}, expect: fail, ratio: 2}
  column.bar_spacing:
    title: {fr: Entraxe des barres du poteau, en: Spacing of the column's bars}
    article: "A.8.1,22"
    sourcing: S
    require: gap_axis <= bar_spacing_max
    remedy: {fr: Ajouter des barres le long des faces., en: Add bars along the faces.}
    mend: [bars]
    examples:
      - {given: {a: 25 cm, b: 45 cm, bars: 6HA12, links: HA6, cover: 3 cm}, expect: pass, ratio: 0.52286}
      - {given: {a: 25 cm, b: 45 cm, bars: 4HA12, links: HA6, cover: 3 cm}, expect: fail, ratio: 1.0457}
      - {given: {a: 50 cm, b: 50 cm, bars: 4HA20, links: HA8, cover: 3 cm}, expect: fail, ratio: 1.01}

example_defaults: {type: column}
