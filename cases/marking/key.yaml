# The ring beam of ../building.yaml, set as an exercise. Variant A has the thesis's own forces.
#   bael mark cases/marking/key.yaml cases/marking/submissions
format: 1
title: {fr: Poutre de chaînage 25 × 35, en: Ring beam 25 × 35}
rules: [bael91-99]
out_of: 20
tolerance: 2 %
carried: 50 %
unsafe: 0 %

defaults: {fc28: 25 MPa, fe: 400 MPa, cracking: FP, b: 25 cm, h: 35 cm, d: 31.5 cm}

exercises:
  - id: span
    title: {fr: Section en travée, en: Section in span}
    type: beam
    data: {span: 4.75 m}
    questions:
      - {ask: μ, points: 1}
      - {ask: As_elu, points: 2}
      - {ask: Amin, points: 1}
      - {choose: bars, points: 3, checks: [bending, service], covers: {As: As_elu}}
      - {ask: τu, points: 1}
      - {ask: shear.stress, points: 1}
      - {ask: σs, points: 2}
      - {ask: σbc, points: 1}
      - {ask: service.steel_stress, points: 2}
      - {ask: deflection_waived, points: 1}
  - id: support
    title: {fr: Section sur appui, en: Section at the support}
    type: beam
    questions:
      - {ask: μ, points: 1}
      - {ask: As_elu, points: 1}
      - {choose: bars, points: 2, checks: [bending, service], covers: {As: As_elu}}
      - {ask: σs, points: 1}

variants:
  A: {span.Mu: 40.8 kN.m, span.Mser: 30.13 kN.m, span.M0: 35.44 kN.m, span.Vu: 40.42 kN,
      support.Mu: -14.4 kN.m, support.Mser: -10.63 kN.m}
  B: {span.Mu: 55 kN.m, span.Mser: 40.5 kN.m, span.M0: 47.6 kN.m, span.Vu: 54 kN,
      support.Mu: -19.4 kN.m, support.Mser: -14.3 kN.m}

# E01 to E07 are made up. E07 hands nothing in.
students:
  - {id: thesis, variant: A}
  - {id: E01, variant: A}
  - {id: E02, variant: B}
  - {id: E03, variant: A}
  - {id: E04, variant: B}
  - {id: E05, variant: A}
  - {id: E06, variant: A}
  - {id: E07, variant: B}
