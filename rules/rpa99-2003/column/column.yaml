# The seismic column rules on a column in centred compression.
for: column
uses: [rpa_column]

quantities:
  side_ratio:
    label: {fr: rapport du grand au petit côté, en: ratio of the long side to the short}
    symbol: r_c
    formula: 1 if circular else max(a, b)/side_min
  As_column:
    label: {fr: section de toutes les armatures longitudinales, en: area of all the longitudinal bars}
    symbol: A
    unit: cm2
    formula: As
