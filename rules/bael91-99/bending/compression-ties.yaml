# Links that keep the compression bars from buckling. Reads `st`.
for: compression_ties
quantities:
  compression_bars_needed:
    label: {fr: la résistance dépend des aciers comprimés, en: the resistance depends on the compression bars}
    formula: Asc > 0 and abs(Mu) > Mrd_single
  st_max_compression:
    label: {fr: espacement maximal le long des aciers comprimés, en: largest spacing along the compression bars}
    symbol: s_t,c
    unit: cm
    when: compression_bars_needed
    formula: 15*diameter_min(bars_c)

example_defaults:
  {type: beam, fc28: 25 MPa, fe: 500 MPa, b: 30 cm, h: 60 cm, d: 55 cm, d_c: 5 cm, bars: 6HA25, bars_c: 3HA12, Mu: 495 kN.m}
checks:
  bending.compression_ties:
    title: {fr: Maintien des aciers comprimés, en: Restraint of the compression bars}
    article: "A.4.1,2"
    sourcing: R
    when: compression_bars_needed
    require: st <= st_max_compression
    remedy:
      fr: Resserrer les cadres ou prendre des barres comprimées plus grosses.
      en: Close up the links or use thicker compression bars.
    mend: [st, bars_c]
    examples:
      - {given: {st: 18 cm}, expect: pass, ratio: 1}
      - {given: {st: 19 cm}, expect: fail}
      - {given: {st: 19 cm, Mu: 480 kN.m}, expect: not_applicable}
      - {given: {st: 19 cm, bars_c: ~}, expect: not_applicable}
      - {given: {st: 18 cm, bars_c: ~, Asc: 3.39 cm2}, expect: missing}
