# What every metre of slab shares: materials, cover, gaps, detailing and shear. Its user defines `main_bars`.
for: slab_metre
uses:
  - materials
  - {group: detailing, bind: {bundle: "1"}}
  - {group: bar_gaps, bind: {layers: "1"}}
  - slab_detailing
  - shear_force
  - slab_shear

quantities:
  phi_outer:
    label: {fr: épaisseur des armatures extérieures aux barres porteuses, en: thickness of the bars outside the main bars}
    note: {fr: Les barres porteuses sont au lit extérieur., en: The main bars lie in the outer layer.}
    symbol: φ_ext
    formula: 0*mm
    unit: mm
  gap_axis:
    label: {fr: entraxe des barres porteuses, en: spacing of the main bars between axes}
    symbol: e
    formula: st_x
    unit: cm
  gap_clear:
    label: {fr: distance libre entre barres porteuses, en: clear gap between the main bars}
    symbol: e_h
    formula: st_x - diameter_max(bars_carrying)
    unit: cm
