# A parapet's weight helps it to resist, so it is checked with that weight unfactored too.
for: parapet

quantities:
  M_light:
    label: {fr: moment ultime total sous le poids non pondéré, en: total ultimate moment under the unfactored weight}
    symbol: M_u,G
    unit: kN.m
    when: not given(Nu)
    formula: abs(Mu) + G*(e_a + e2)
  Mrd_light:
    label: {fr: moment résistant sous le poids non pondéré, en: resisting moment under the unfactored weight}
    note:
      fr: Borne inférieure, la compression retirée ayant un bras de levier d'au plus h/2.
      en: A lower bound, since the compression taken off has a lever arm of h/2 at most.
    symbol: M_Rd,G
    unit: kN.m
    when: not given(Nu)
    formula: Mrd - (Nu - G)*h/2

example_defaults:
  {type: parapet, fc28: 25 MPa, fe: 400 MPa, h: 10 cm, d: 7 cm, bars: 5HA8/ml, height: 0.6 m, G: 1.7 kN/m}
checks:
  parapet.least_weight:
    title: {fr: Résistance sous le poids non pondéré, en: Resistance under the unfactored weight}
    article: "A.3.3,21"
    sourcing: R
    when: not given(Nu)
    require: M_light <= Mrd_light
    remedy: {fr: Ajouter des armatures ou épaissir l'acrotère., en: Add bars or thicken the parapet.}
    mend: [bars, h]
    examples:
      - {given: {Q: 1 kN/m}, expect: pass, values: {M_light: 0.94869 kN.m, Mrd_light: 5.9203 kN.m}}
      - {given: {Q: 1 kN/m, G: 40 kN/m}, expect: pass, values: {Mrd_light: 7.4135 kN.m}}
      - {given: {Q: 6.53 kN/m}, expect: fail, values: {M_light: 5.9257 kN.m}}
      - {given: {Q: 1 kN/m, Nu: 2 kN/m}, expect: not_applicable}
