# The weight of the concrete, which a permanent load must include.
for: slab_weight

quantities:
  G_self:
    label: {fr: poids propre de la dalle, en: self-weight of the slab}
    symbol: G_0
    aliases: [poids propre]
    formula: concrete_weight*h
    unit: kN/m2
  concrete_weight:
    label: {fr: poids volumique du béton armé, en: unit weight of reinforced concrete}
    symbol: γ_BA
    formula: 25*kN/m3
    unit: kN/m3
    article: "A.3.1,2"
    sourcing: S
  G_slab:
    label: {fr: charge permanente déclarée, en: permanent load stated}
    symbol: G
    formula: G + Gmin if given(Gmin) else G
    unit: kN/m2

example_defaults: {type: slab, h: 20 cm}
checks:
  slab.self_weight:
    title: {fr: La charge permanente comprend le poids propre, en: The permanent load includes the self-weight}
    article: "A.3.1,2"
    sourcing: S
    severity: advice
    require: G_slab >= G_self
    remedy:
      fr: Ajouter le poids propre à la charge permanente ; il n'est pas compté d'office.
      en: Add the self-weight to the permanent load; it is not counted automatically.
    mend: [G]
    examples:
      - {given: {G: 5 kN/m2}, expect: pass, ratio: 1}
      - {given: {G: 2 kN/m2}, expect: fail, ratio: 2.5}
      - {given: {G: 2 kN/m2, Gmin: 3.1 kN/m2}, expect: pass, ratio: 0.98039}
      - {type: balcony, given: {Mu: 10 kN.m}, expect: not_applicable}
      - {type: stair, given: {landing_1: 0 m, landing_2: 0 m, G_flight: 4 kN/m2}, expect: fail, ratio: 1.25}
      - {type: stair, given: {landing_1: 0 m, landing_2: 1 m, G_flight: 9 kN/m2, G_landing: 2 kN/m2}, expect: fail, ratio: 2.5}
      - {type: stair, given: {landing_1: 1 m, landing_2: 0 m, G_flight: 6.25 kN/m2, G_landing: 7 kN/m2}, expect: pass, ratio: 0.8}
