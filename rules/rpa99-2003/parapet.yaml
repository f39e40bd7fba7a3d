# The horizontal seismic force on a parapet, against the handrail load that it is designed for.
for: parapet
uses: [rpa_zone]

inputs:
  usage_group:
    label: {fr: groupe d'usage de l'ouvrage, en: importance group of the building}
    aliases: [groupe, groupe d'usage, group]
    choices:
      1A: {label: {fr: "1A, importance vitale", en: "1A, vital"}}
      1B: {label: {fr: "1B, grande importance", en: "1B, of great importance"}}
      "2": {label: {fr: "2, ouvrage courant", en: "2, ordinary"}}
      "3": {label: {fr: "3, faible importance", en: "3, of little importance"}}

tables:
  accelerations:
    label: {fr: coefficient d'accélération par groupe et par zone, en: acceleration coefficient by group and zone}
    article: "4.2.3"
    sourcing: S, C
    rows:
      1A: {I: 0.15, IIa: 0.25, IIb: 0.30, III: 0.40}
      1B: {I: 0.12, IIa: 0.20, IIb: 0.25, III: 0.30}
      "2": {I: 0.10, IIa: 0.15, IIb: 0.20, III: 0.25}
      "3": {I: 0.07, IIa: 0.10, IIb: 0.14, III: 0.18}

quantities:
  A_zone:
    label: {fr: coefficient d'accélération de zone, en: zone acceleration coefficient}
    symbol: A
    article: "4.2.3"
    sourcing: S, C
    formula: lookup(accelerations, usage_group, zone)
  Cp:
    label: {fr: facteur de force horizontale d'une console, en: horizontal force factor of a cantilever}
    symbol: C_p
    article: "6.2.3"
    sourcing: S, C
    formula: "0.8"
  Fp:
    label: {fr: force sismique horizontale, en: horizontal seismic force}
    symbol: F_p
    unit: kN
    article: "6.2.3"
    sourcing: S, C
    formula: 4*A_zone*Cp*G

example_defaults: {type: parapet, G: 1.7125 kN/m, Q: 1 kN/m}
checks:
  rpa.parapet_force:
    title: {fr: Force sismique sur l'acrotère, en: Seismic force on the parapet}
    article: "6.2.3"
    sourcing: S, C
    require: Fp <= Q
    remedy:
      fr: Calculer l'acrotère sous une poussée au moins égale à Fp, ou l'alléger.
      en: Design the parapet for a thrust of at least Fp, or lighten it.
    mend: [Q]
    examples:
      - {given: {usage_group: "2", zone: IIa}, expect: pass, values: {Fp: 0.822 kN}}
      - {given: {usage_group: "2", zone: IIb}, expect: fail, ratio: 1.096}
      - {given: {zone: IIa}, expect: missing}

examples:
  - {given: {usage_group: 1A, zone: I}, values: {A_zone: 0.15}}
  - {given: {usage_group: 1A, zone: IIa}, values: {A_zone: 0.25}}
  - {given: {usage_group: 1A, zone: IIb}, values: {A_zone: 0.30}}
  - {given: {usage_group: 1A, zone: III}, values: {A_zone: 0.40}}
  - {given: {usage_group: 1B, zone: I}, values: {A_zone: 0.12}}
  - {given: {usage_group: 1B, zone: IIa}, values: {A_zone: 0.20}}
  - {given: {usage_group: 1B, zone: IIb}, values: {A_zone: 0.25}}
  - {given: {usage_group: 1B, zone: III}, values: {A_zone: 0.30}}
  - {given: {usage_group: "2", zone: I}, values: {A_zone: 0.10}}
  - {given: {usage_group: "2", zone: IIa}, values: {A_zone: 0.15}}
  - {given: {usage_group: "2", zone: IIb}, values: {A_zone: 0.20}}
  - {given: {usage_group: "2", zone: III}, values: {A_zone: 0.25}}
  - {given: {usage_group: "3", zone: I}, values: {A_zone: 0.07}}
  - {given: {usage_group: "3", zone: IIa}, values: {A_zone: 0.10}}
  - {given: {usage_group: "3", zone: IIb}, values: {A_zone: 0.14}}
  - {given: {usage_group: "3", zone: III}, values: {A_zone: 0.18}}
