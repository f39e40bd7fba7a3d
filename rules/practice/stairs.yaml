# Thickness and comfort of a stair.
for: stair

inputs:
  steps:
    label: {fr: nombre de marches de la volée, en: number of steps in the flight}
    symbol: n_m
    aliases: [marches, nombre de marches]
    integer: true
    range: [1, 100]
    formula: round(flight/going)

quantities:
  flight_in_span:
    label: {fr: longueur en plan de la volée entre appuis, en: length in plan of the flight between the supports}
    symbol: L_v′
    formula: min(flight, max(0, landing_1 + flight - overhang))
    unit: m
  span_developed:
    label: {fr: portée mesurée le long de la paillasse, en: span measured along the slab}
    symbol: L_0
    formula: span - flight_in_span + flight_in_span/cos(slope)
    unit: m
  stride:
    label: {fr: pas de Blondel, en: Blondel's stride}
    symbol: g+2h
    aliases: [Blondel]
    formula: going + 2*riser
    unit: cm

example_defaults: {type: stair, landing_1: 0 m, flight: 2.4 m, landing_2: 1.8 m, riser: 17 cm, going: 30 cm}
checks:
  practice.stair_thickness:
    title: {fr: Épaisseur de paillasse entre L/30 et L/20, en: Stair thickness between L/30 and L/20}
    article: &sizing Prédimensionnement
    sourcing: S
    severity: advice
    require: span_developed/30 <= h <= span_developed/20
    unit: cm
    remedy: {fr: Ramener l'épaisseur entre L/30 et L/20., en: Bring the thickness between L/30 and L/20.}
    mend: [h]
    examples:
      - {given: {h: 20 cm}, expect: pass, values: {span_developed: 4.5585 m}}
      - {given: {h: 15 cm}, expect: fail, ratio: 1.013}
      - {given: {h: 23 cm}, expect: fail, ratio: 1.0091}
      - {given: {h: 18 cm, landing_1: 0.5 m, overhang: 0.9 m}, expect: pass, values: {span_developed: 4.0988 m}}
  practice.blondel:
    title: {fr: Relation de Blondel, en: Blondel's rule}
    article: *sizing
    sourcing: S
    severity: advice
    require: 59*cm <= stride <= 66*cm
    unit: cm
    remedy: {fr: Ramener g + 2h entre 59 et 66 cm., en: Bring the going plus two risers between 59 and 66 cm.}
    mend: [going, riser]
    examples:
      - {given: {}, expect: pass, ratio: 0.9697}
      - {given: {going: 33 cm}, expect: fail, ratio: 1.0152}
      - {given: {riser: 14 cm}, expect: fail, ratio: 1.0172}
  practice.riser:
    title: {fr: Hauteur de marche de 14 à 18 cm, en: Riser of 14 to 18 cm}
    article: *sizing
    sourcing: S
    severity: advice
    require: 14*cm <= riser <= 18*cm
    unit: cm
    remedy: {fr: Changer le nombre de marches., en: Change the number of steps.}
    mend: [riser]
    examples:
      - {given: {}, expect: pass, ratio: 0.94444}
      - {given: {riser: 13.5 cm}, expect: fail, ratio: 1.037}
      - {given: {riser: 18.5 cm}, expect: fail, ratio: 1.0278}
  practice.going:
    title: {fr: Giron d'au moins 28 cm, en: Going of at least 28 cm}
    article: *sizing
    sourcing: S
    severity: advice
    require: going >= 28*cm
    remedy: {fr: Allonger la volée., en: Lengthen the flight.}
    mend: [going]
    examples:
      - {given: {}, expect: pass, ratio: 0.93333}
      - {given: {going: 27 cm}, expect: fail, ratio: 1.037}
  practice.steps:
    title: {fr: Au plus 25 marches par volée, en: At most 25 steps in a flight}
    article: *sizing
    sourcing: S
    severity: advice
    require: steps <= 25
    remedy: {fr: Couper la volée par un palier., en: Break the flight with a landing.}
    mend: [flight]
    examples:
      - {given: {}, expect: pass, ratio: 0.32, values: {steps: 8}}
      - {given: {flight: 7.8 m}, expect: fail, ratio: 1.04}
