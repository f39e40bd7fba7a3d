# The beam type. Its rules are a group of their own, so that what a pack adds to `beam` does not reach joists.
types:
  beam:
    label: {fr: poutre, en: beam}
    aliases: [poutre, poutres, linteau, longrine, chaînage]
    uses: [beam_rules]

for: beam_rules
uses:
  - materials
  - links
  - detailing
  - position
  - line_loads
  - bending
  - other_forces
  - moment_reversal
  - flange_width
  - compression_ties
  - bar_row
  - shear
  - supports
  - torsion
  - deflection
  - group: beam_edge
    as: edge
    label: {fr: sur appuis, en: at the supports}
    when: edge_checked
    bind:
      b: b
      b0: b0
      h0: h0
      h: h
      d: d_top
      layers: layers_top
      d_given: given(d) or given(d_top)
      Mu: Mu_edge
      Mser: Mser_edge
      bars: bars_edge
      top: bars_edge
      bottom: no_bars
      bars_c: no_bars
      simple_bending: simple_bending

quantities:
  main_bars:
    label: {fr: armatures principales, en: main bars}
    formula: together(bars, bars_edge) if edge_checked and known(bars_edge) else bars
  phi_outer:
    label: {fr: épaisseur des cadres, en: thickness of the links}
    symbol: φ_t
    unit: mm
    formula: phi_t
  width_covered:
    replaces: true
    formula: max(bundle_width, bundle*diameter_max(bars_c))

examples:
  - note: The compression bars need their cover too.
    given: {type: beam, bars: 4HA16, bars_c: 2HA32, links: 2HA8, cover: 2 cm}
    values: {width_covered: 3.2 cm}
    checks: {cover.bar: fail}
