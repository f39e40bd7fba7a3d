# Worked examples of columns with bending.
for: beam_column

example_defaults:
  {type: beam_column, fc28: 25 MPa, fe: 400 MPa, b: 30 cm, h: 40 cm, d: 36 cm, d_c: 4 cm, bars: 3HA16, bars_c: 3HA16}
examples:
  - note: "The least imperfection."
    given: {Nu: 800 kN, Mu: 80 kN.m, lf: 3 m}
    values: {e1: 12 cm, e2: 2.7 cm, lf_over_h_max: 15, M_total: 117.6 kN.m, M_least: 64 kN.m, Mrd: 151.84 kN.m,
      Mrd_min: -151.84 kN.m}
    checks: {combined.elu: pass}
  - note: "A long member, with its own permanent share."
    given: {Nu: 800 kN, Mu: -100 kN.m, l0: 6 m, ends: building, permanent_share: 0.6}
    values: {e1: 14.9 cm, e2: 4.2336 cm, lf_over_h_max: 15, M_total: 153.07 kN.m, M_least: 80.8 kN.m, Mrd: 151.84 kN.m,
      Mrd_min: -151.84 kN.m}
    checks: {combined.elu: fail}
  - note: "No moment: the imperfection may go either way."
    given: {Nu: 1500 kN, Mu: 0 kN.m, lf: 5.9 m}
    values: {e1: 2.36 cm, e2: 10.443 cm, lf_over_h_max: 15, M_total: 192.05 kN.m, M_least: -192.05 kN.m,
      Mrd: 94.81 kN.m, Mrd_min: -94.81 kN.m}
    checks: {combined.elu: fail}
  - note: "Slender, but valid through its eccentricity."
    given: {Nu: 300 kN, Mu: 103 kN.m, lf: 7.2 m}
    values: {e1: 37.213 cm, e2: 15.552 cm, lf_over_h_max: 18.607, M_total: 158.3 kN.m, M_least: 94.36 kN.m,
      Mrd: 116.55 kN.m, Mrd_min: -116.55 kN.m}
    checks: {combined.elu: fail}
  - note: "The imperfection governs towards the lighter face."
    given: {Nu: 1750 kN, Mu: 0 kN.m, lf: 3 m, bars: 2HA12, bars_c: 4HA25}
    values: {e1: 2 cm, e2: 2.7 cm, lf_over_h_max: 15, M_total: 82.25 kN.m, M_least: -82.25 kN.m, Mrd: 190.86 kN.m,
      Mrd_min: -12.933 kN.m}
    checks: {combined.elu: fail}
  - note: "Too slender."
    given: {Nu: 1500 kN, Mu: 0 kN.m, lf: 6 m}
    checks: {combined.elu: out_of_scope}
  - note: "A tension is not amplified."
    given: {Nu: -100 kN, Mu: 30 kN.m, lf: 3 m}
    values: {M_total: 30 kN.m, M_least: 30 kN.m}
    checks: {combined.elu: pass, centred.column.resistance: pass}
  - note: "The column rules count every bar; laps take the full anchorage length."
    given: {Nu: 800 kN, Mu: 80 kN.m, lf: 3 m, bars: 4HA16, bars_side: 2HA12, cover: 2.4 cm, links: 2HA8, lap: 50 cm}
    values: {As_column: 16.336 cm2, centred.Nu_lim: 1640.3 kN, centred.bar_places: 8, centred.gap_axis: 16 cm,
      gap_axis: 11 cm, gap_clear: 5.7333 cm, lap_min: 56.437 cm}
    checks: {anchorage.lap: fail}
  - note: "Two bars a face; the side faces are bare."
    given: {Nu: 800 kN, Mu: 80 kN.m, lf: 3 m, h: 60 cm, d: 56 cm, bars: 2HA16, bars_c: 2HA16, cover: 2.4 cm,
      links: 2HA8}
    values: {centred.gap_axis: 52 cm, gap_axis: 22 cm, gap_clear: 20.4 cm}
    checks: {centred.column.bar_count: pass, centred.column.bar_spacing: fail}
  - note: "Bars on one face do not make a cage."
    given: {Nu: 800 kN, Mu: 80 kN.m, lf: 3 m, bars: 4HA16, bars_c: none}
    checks: {centred.column.bar_count: fail}
  - note: "Above a slenderness of 35 the centred check counts the corner bars."
    given: {Nu: 800 kN, Mu: 80 kN.m, lf: 4 m}
    values: {centred.Nu_lim: 1289.6 kN}
