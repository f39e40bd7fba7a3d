# Size and axial load of a column. Its user defines `circular`, `side_min`, `side_ratio` and `B_gross`.
for: rpa_column
uses: [rpa_zone, rpa_storey, rpa_nodal]

inputs:
  he: {replaces: true, default: l0}
  Nd:
    label: {fr: effort normal de calcul sous séisme, en: design axial force in an earthquake}
    help: {fr: "La plus forte compression, positive.", en: "The largest compression, positive."}
    symbol: N_d
    unit: kN
    range: [0 kN, 200000 kN]
    aliases: [effort normal sismique]

tables:
  least_sides:
    label: {fr: côté minimal selon la zone, en: least side by zone}
    article: "7.4.1"
    sourcing: S, R
    unit: cm
    rows: {I: 25, IIa: 25, IIb: 30, III: 30}
  least_diameters:
    label: {fr: diamètre minimal selon la zone, en: least diameter by zone}
    article: "7.4.1"
    sourcing: R
    unit: cm
    rows: {I: 25, IIa: 30, IIb: 35, III: 35}

quantities:
  side_zone:
    label: {fr: dimension minimale selon la zone, en: least dimension for the zone}
    symbol: a_zone
    unit: cm
    article: "7.4.1"
    sourcing: S, R
    formula: lookup(least_diameters, zone) if circular else lookup(least_sides, zone)
  side_storey:
    label: {fr: dimension minimale selon la hauteur d'étage, en: least dimension for the storey height}
    symbol: a_étage
    unit: cm
    article: "7.4.1"
    sourcing: S, R
    formula: he/15 if circular else he/20
  nu_seismic:
    label: {fr: effort normal réduit, en: reduced axial force}
    symbol: ν
    article: "7.4.3.1"
    sourcing: S
    formula: Nd/(B_gross*fc28)
    aliases: [ν, effort normal réduit]

example_defaults: {type: column, fc28: 25 MPa, zone: IIa, a: 25 cm, b: 40 cm, he: 3 m}
checks:
  rpa.column_size:
    title: {fr: Coffrage du poteau, en: Size of the column}
    article: "7.4.1"
    sourcing: S, R
    note:
      fr: Les valeurs des zones IIb et III et celles des poteaux circulaires sont citées de mémoire.
      en: The figures for zones IIb and III and for round columns are recalled.
    require: side_min >= side_zone and side_min >= side_storey and side_ratio < 4
    remedy: {fr: Augmenter la plus petite dimension., en: Increase the least dimension.}
    mend: [b]
    examples:
      - {given: {}, expect: pass, ratio: 1, values: {side_zone: 25 cm, side_storey: 15 cm, side_ratio: 1.6}}
      - {given: {zone: I, he: 5.1 m}, expect: fail, ratio: 1.02, values: {side_zone: 25 cm}}
      - {given: {zone: IIb}, expect: fail, ratio: 1.2}
      - {given: {zone: III}, expect: fail, ratio: 1.2}
      - {given: {b: 99 cm}, expect: pass}
      - {given: {b: 100 cm}, expect: fail}
      - {given: {he: ~, l0: 3.2 m}, expect: pass, values: {side_storey: 16 cm}}
      - {given: {he: ~}, expect: missing}
      - {given: {a: ~, b: ~, diameter: 30 cm}, expect: pass, values: {side_zone: 30 cm, side_storey: 20 cm, side_ratio: 1}}
      - {given: {a: ~, b: ~, diameter: 30 cm, zone: I}, expect: pass, values: {side_zone: 25 cm}}
      - {given: {a: ~, b: ~, diameter: 30 cm, zone: IIb}, expect: fail, values: {side_zone: 35 cm}}
      - {given: {a: ~, b: ~, diameter: 30 cm, zone: III}, expect: fail, values: {side_zone: 35 cm}}
  rpa.column_axial:
    title: {fr: Effort normal réduit, en: Reduced axial force}
    article: "7.4.3.1"
    sourcing: S
    require: nu_seismic <= 0.30
    remedy: {fr: Agrandir la section ou prendre un béton plus résistant., en: Enlarge the section or use a stronger concrete.}
    mend: [b, fc28]
    examples:
      - {given: {Nd: 750 kN}, expect: pass, ratio: 1}
      - {given: {Nd: 765 kN}, expect: fail, ratio: 1.02}
      - {given: {Nu: 500 kN}, expect: missing}
