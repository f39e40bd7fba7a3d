# Worked examples of the layout of bars round a section.
for: cage

example_defaults: {type: column, cover: 3 cm, links: HA8}
examples:
  - given: {a: 25 cm, b: 25 cm, bars: 4HA12}
    values: {bars_a: 2, bars_b: 2, gap_axis: 16.2 cm, gap_clear: 15 cm}
  - given: {a: 25 cm, b: 45 cm, bars: 6HA12}
    values: {bars_a: 2, bars_b: 3, gap_axis: 18.1 cm, gap_clear: 15 cm}
  - given: {a: 45 cm, b: 25 cm, bars: 6HA12}
    values: {bars_a: 3, bars_b: 2, gap_axis: 18.1 cm, gap_clear: 15 cm}
  - given: {a: 30 cm, b: 40 cm, bars: 8HA14}
    values: {bars_a: 3, bars_b: 3, gap_axis: 15.5 cm, gap_clear: 9.1 cm}
  - given: {a: 40 cm, b: 30 cm, bars: 8HA14}
    values: {bars_a: 3, bars_b: 3, gap_axis: 15.5 cm, gap_clear: 9.1 cm}
  - given: {a: 30 cm, b: 60 cm, bars: 12HA16}
    values: {bars_a: 3, bars_b: 5, gap_axis: 12.7 cm, gap_clear: 8.8 cm}
  - given: {a: 60 cm, b: 35 cm, bars: 14HA16}
    values: {bars_a: 5, bars_b: 4, gap_axis: 12.7 cm, gap_clear: 7 cm}
  - given: {a: 20 cm, b: 100 cm, bars: 6HA16}
    values: {bars_a: 2, bars_b: 3, gap_axis: 45.4 cm, gap_clear: 9.2 cm}
  - given: {a: 100 cm, b: 20 cm, bars: 6HA16}
    values: {bars_a: 3, bars_b: 2, gap_axis: 45.4 cm, gap_clear: 9.2 cm}
  - given: {a: 30 cm, b: 40 cm, bars: 5HA16}
    values: {bars_a: 2, bars_b: 2, gap_axis: 30.8 cm, gap_clear: 13.8 cm}
  - given: {a: 40 cm, b: 30 cm, bars: 5HA16}
    values: {bars_a: 2, bars_b: 2, gap_axis: 30.8 cm, gap_clear: 13.8 cm}
  - given: {a: 30 cm, b: 40 cm, bars: 4HA20+5HA12}
    values: {bars_a: 3, bars_b: 3, gap_axis: 15.2 cm, gap_clear: 8.1333 cm}
  - given: {a: 40 cm, b: 50 cm, bars: 16HA20, bundle: 2}
    values: {bars_a: 3, bars_b: 3, gap_axis: 19.2 cm, gap_clear: 10.2 cm}
  - given: {a: 30 cm, b: 60 cm, bars: 8HA20, bars_a: 4, bars_b: 2}
    values: {gap_axis: 50.4 cm, gap_clear: 4.8 cm}
    checks: {column.bar_spacing: fail}
  - given: {diameter: 35 cm, bars: 9HA20}
    values: {ring: 25.4 cm, gap_axis: 8.8663 cm, gap_clear: 6.6873 cm}
  - given: {diameter: 35 cm, bars: 1HA20}
    values: {gap_axis: 39.898 cm, gap_clear: 23.4 cm}
  - type: tie
    given: {a: 15 cm, b: 30 cm, bars: 3HA20}
    values: {gap_axis: 10.2 cm, gap_clear: 8.2 cm}
  - type: tie
    given: {a: 15 cm, b: 30 cm, bars: 1HA20}
    values: {gap_axis: 20.4 cm, gap_clear: 18.4 cm}
  - given: {a: 9.5 cm, b: 30 cm, bars: 4HA20}
    checks: {bars.clear_gap: out_of_scope}
  - given: {a: 9.7 cm, b: 30 cm, bars: 4HA20}
    checks: {bars.clear_gap: fail}
  - given: {diameter: 10 cm, bars: 4HA20}
    checks: {bars.clear_gap: fail}
  - given: {diameter: 10.2 cm, bars: 4HA25}
    checks: {bars.clear_gap: fail}
  - given: {diameter: 10 cm, bars: 4HA25}
    checks: {bars.clear_gap: out_of_scope}
  - given: {a: 40 cm, b: 40 cm, bars: 4HA25, cracking: FTP}
    checks: {cracking.bar_spacing: not_applicable}
