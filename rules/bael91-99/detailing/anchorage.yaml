# Anchorages and laps of the main bars.
for: detailing

inputs:
  anchorage:
    label: {fr: longueur d'ancrage disponible, en: anchorage length provided}
    help: {fr: "Avec crochets, mesurée hors crochet.", en: "With hooks, measured to the outside of the hook."}
    symbol: l_a
    aliases: [ancrage, longueur d'ancrage]
    unit: cm
    range: [0 cm, 500 cm]
    step: 5 cm
  hooks:
    label: {fr: barres terminées par des crochets, en: bars ending in hooks}
    aliases: [crochets, crochet]
    kind: boolean
  lap:
    label: {fr: longueur de recouvrement, en: lap length}
    symbol: l_r
    aliases: [recouvrement, longueur de recouvrement]
    unit: cm
    range: [0 cm, 500 cm]
    step: 5 cm

quantities:
  anchorage_min:
    label: {fr: longueur d'ancrage nécessaire, en: anchorage length needed}
    symbol: l_a,min
    formula: (0.4*ls if surface == "HA" else 0.6*ls) if known(hooks) and hooks else ls
    unit: cm
    article: "A.6.1,221; A.6.1,253"
    sourcing: S, C
  lap_factor:
    label: {fr: part de la longueur de scellement à recouvrir, en: share of the anchorage length to be lapped}
    symbol: k_r
    formula: "1"
  lap_min:
    label: {fr: longueur de recouvrement nécessaire, en: lap length needed}
    symbol: l_r,min
    formula: lap_factor*ls
    unit: cm
    article: "A.6.1,22; A.6.1,24"
    sourcing: C

checks:
  anchorage.length:
    title: {fr: Longueur d'ancrage, en: Anchorage length}
    article: "A.6.1,221; A.6.1,253"
    sourcing: S, C
    when_given: [anchorage]
    require: anchorage >= anchorage_min
    remedy:
      fr: Allonger l'ancrage, prévoir des crochets ou prendre des barres plus fines.
      en: Lengthen the anchorage, add hooks or use thinner bars.
    mend: [anchorage]
    examples:
      - {given: {anchorage: 75 cm}, expect: pass, values: {anchorage_min: 70.547 cm}}
      - {given: {anchorage: 70 cm, hooks: false}, expect: fail, ratio: 1.0078}
      - {given: {anchorage: 30 cm, hooks: true}, expect: pass, values: {anchorage_min: 28.219 cm}}
      - {given: {anchorage: 50 cm, hooks: true, fe: 235 MPa, bars: 4RL20}, expect: fail, values: {anchorage_min: 55.952 cm}}
      - {given: {hooks: true}, expect: not_applicable}
  anchorage.lap:
    title: {fr: Longueur de recouvrement, en: Lap length}
    article: "A.6.1,22; A.6.1,24"
    sourcing: C
    when_given: [lap]
    require: lap >= lap_min
    remedy: {fr: Allonger le recouvrement., en: Lengthen the lap.}
    mend: [lap]
    examples:
      - {given: {lap: 75 cm}, expect: pass, values: {lap_min: 70.547 cm}}
      - {given: {lap: 45 cm}, expect: fail}
      - {type: column, given: {lap: 45 cm}, expect: pass, values: {lap_min: 42.328 cm}}

example_defaults: {type: tie, fc28: 25 MPa, fe: 400 MPa, bars: 4HA20}
