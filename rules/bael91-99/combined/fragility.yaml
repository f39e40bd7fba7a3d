# The least steel against brittle failure under an axial force with bending.
for: combined

quantities:
  e_ser:
    label: {fr: excentricité en service, en: eccentricity in service}
    symbol: e_s
    unit: cm
    when: Nser != 0
    formula: abs(Mser)/Nser
    aliases: [eser]
  works_as_tie:
    label: {fr: traction de service entre les deux nappes, en: service tension between the two layers}
    formula: Nser < 0 and -e_ser < d - h/2
  k_fragility:
    label: {fr: effet de l'effort normal sur le minimum de flexion simple, en: effect of the axial force on the minimum for simple bending}
    symbol: k_N
    article: "A.4.2,1"
    sourcing: C
    when: not works_as_tie
    formula: 1 if Nser == 0 else 0 if Nser > 0 and e_ser <= 0.455*d else (e_ser - 0.455*d)/(e_ser - 0.185*d)
  As_min:
    label: {fr: section minimale de non-fragilité, en: least steel against brittle failure}
    symbol: A_s,min
    unit: cm2
    article: "A.4.2,1"
    sourcing: C
    note:
      fr: Pour une section entièrement tendue, c'est le minimum d'un tirant, sur les deux faces ensemble.
      en: For a section wholly in tension it is a tie's minimum, on both faces together.
    formula: B_gross*ft28/fe if works_as_tie else k_fragility*simple.As_min
    aliases: [Amin, Acnf]
  As_tensile:
    label: {fr: acier compté pour la non-fragilité, en: steel counted against brittle failure}
    symbol: A_s,t
    unit: cm2
    formula: As_total if works_as_tie else As

example_defaults: {type: cross_section, fc28: 25 MPa, fe: 400 MPa, b: 100 cm, h: 10 cm, d: 7 cm, Mser: 0.6 kN.m}
checks:
  combined.non_fragility:
    title: {fr: Condition de non-fragilité en flexion composée, en: Minimum steel under axial force with bending}
    article: "A.4.2,1"
    sourcing: C
    aliases: [CNF, non-fragilité]
    require: As_tensile >= As_min
    remedy: {fr: Porter les aciers tendus à la section minimale., en: Bring the tension steel up to the minimum.}
    mend: [bars, As]
    examples:
      - {given: {Nser: 1.7 kN, As: 0.8 cm2}, expect: pass, values: {As_min: 0.79826 cm2}}
      - {given: {Nser: 1.7 kN, As: 0.79 cm2, Asc: 1 cm2}, expect: fail}
      - {given: {Nser: 0 kN, As: 0.8 cm2}, expect: fail, values: {As_min: 0.84525 cm2}}
      - {given: {Nser: 10 kN, Mser: 0.31 kN.m, As: 0.1 cm2}, expect: pass, values: {As_min: 0 cm2}}
      - {given: {Nser: 10 kN, Mser: 0.325 kN.m, As: 0.1 cm2}, expect: pass, values: {As_min: 0.028103 cm2}}
      - {given: {Nser: -10 kN, Mser: 0.205 kN.m, As: 1.3 cm2}, expect: fail, values: {As_min: 1.3228 cm2}}
      - {given: {Nser: -10 kN, Mser: 0.195 kN.m, As: 3 cm2, Asc: 3 cm2}, expect: pass, ratio: 0.875}
      - {given: {As: 0.8 cm2}, expect: missing}
