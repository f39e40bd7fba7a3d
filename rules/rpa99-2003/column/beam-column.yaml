# The seismic column rules on a column with bending.
for: beam_column
uses: [rpa_column]

quantities:
  circular:
    label: {fr: section circulaire, en: circular section}
    formula: "false"
  side_min:
    label: {fr: plus petite dimension de la section, en: least dimension of the section}
    symbol: a_min
    unit: cm
    formula: centred.side_min
  side_ratio:
    label: {fr: rapport du grand au petit côté, en: ratio of the long side to the short}
    symbol: r_c
    formula: max(b, h)/side_min

examples:
  - given: {zone: IIa, fc28: 25 MPa, b: 30 cm, h: 50 cm, l0: 3 m, Nd: 1100 kN, bars: 3HA14, bars_c: 3HA14, bars_side: 2HA14,
      st: 20 cm, st_nodal: 10 cm}
    values: {side_ratio: 1.6667, As_column: 12.315 cm2, As_min_rpa: 12 cm2}
    checks: {rpa.column_size: pass, rpa.column_axial: pass, rpa.column_min_steel: pass, rpa.column_tie_spacing: pass}
  - given: {zone: III, b: 50 cm, h: 25 cm, l0: 3 m, bars: 3HA14, bars_c: 3HA14, bars_side: 2HA10}
    checks: {rpa.column_size: fail, rpa.column_min_steel: fail, rpa.column_bars: fail}
