# A second layer of bars in a slab, for use under a prefix: its bending, and the gaps between its own bars.
for: slab_layer
uses:
  - slab_section
  - {group: bar_gaps, bind: {layers: "1"}}

quantities:
  phi_main:
    label: {fr: plus gros diamètre de la nappe, en: largest diameter in the layer}
    symbol: φ_l
    formula: diameter_max(bars)
    unit: mm
  bundle_width:
    label: {fr: largeur d'une barre, en: width of a bar}
    symbol: a_p
    formula: phi_main
    unit: cm
  gap_axis:
    label: {fr: entraxe des barres de la nappe, en: spacing of the layer's bars between axes}
    symbol: e
    formula: spacing(bars)
    unit: cm
    valid: phi_main > 0
    reason: {fr: Cette nappe n'a pas de barres., en: This layer has no bars.}
  gap_clear:
    label: {fr: distance libre entre les barres de la nappe, en: clear gap between the layer's bars}
    symbol: e_h
    formula: gap_axis - phi_main
    unit: cm
