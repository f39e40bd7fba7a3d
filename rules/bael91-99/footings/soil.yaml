# Pressure on the soil, and the plan area that it calls for.
for: footing

inputs:
  soil:
    label: {fr: contrainte admissible du sol en service, en: allowable soil pressure in service}
    symbol: σ_sol,adm
    aliases: [sol, contrainte admissible, contrainte du sol, taux de travail, σ adm]
    unit: MPa
    bare: false
    range: [0.01 MPa, 10 MPa]

quantities:
  own_pressure:
    label: {fr: pression due au poids de la semelle, en: pressure from the footing's weight}
    symbol: σ_pp
    formula: 25*kN/m3*h
    unit: MPa
    article: "A.3.1,21"
    sourcing: S
  sigma_soil:
    label: {fr: contrainte sur le sol, en: pressure on the soil}
    symbol: σ_sol
    aliases: [σ sol]
    formula: Nser/plan_area + own_pressure
    unit: MPa
    valid: struts_apply
    reason:
      fr: La méthode des bielles suppose une charge descendante et centrée, sans moment ni effort horizontal.
      en: The strut method assumes a downward, centred load, with no moment or horizontal force.
    article: DTU 13.12
    sourcing: S
  area_min:
    label: {fr: surface portante sans le poids de la semelle, en: bearing area without the footing's weight}
    symbol: S_min
    aliases: [surface portante]
    when: struts_apply
    formula: Nser/soil
    unit: m2
    accepts: [area_req]
    article: DTU 13.12
    sourcing: S
  area_req:
    label: {fr: surface portante avec le poids de la semelle, en: bearing area with the footing's weight}
    symbol: S_req
    when: struts_apply and soil > own_pressure
    formula: Nser/(soil - own_pressure)
    unit: m2
    article: DTU 13.12
    sourcing: S

checks:
  footing.soil:
    title: {fr: Contrainte sur le sol, en: Pressure on the soil}
    main: true
    article: DTU 13.12
    sourcing: S
    require: sigma_soil <= soil
    remedy: {fr: Agrandir la semelle., en: Enlarge the footing.}
    mend: [width]
    examples:
      - {given: {Nser: 350 kN}, expect: pass, values: {sigma_soil: 0.70625 MPa, own_pressure: 0.00625 MPa}}
      - {given: {Nser: 375 kN}, expect: fail, ratio: 1.0083}
      - {given: {Nser: 0 kN, Nu: 0 kN}, expect: pass}
      - {given: {Nser: 350 kN, Mser: 10 kN.m}, expect: out_of_scope}
      - {given: {Nser: -50 kN}, expect: out_of_scope}
      - {given: {Nser: 20 kN, Nu: -5 kN}, expect: out_of_scope}

example_defaults: {type: strip_footing, width: 50 cm, h: 25 cm, soil: 0.75 MPa}
