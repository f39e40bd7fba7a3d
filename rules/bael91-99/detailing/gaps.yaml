# Gaps between bars. The type defines `gap_clear` and `gap_axis` (between axes), and uses `detailing`.
for: bar_gaps

inputs:
  layers:
    label: {fr: nombre de lits, en: number of layers}
    symbol: n_lits
    aliases: [lits, nombre de lits]
    integer: true
    range: [1, 8]
    default: 1
  layer_gap:
    label: {fr: distance libre entre lits, en: clear gap between layers}
    help:
      fr: 0 pour deux lits accolés, qui forment des paquets verticaux.
      en: 0 for two layers in contact, which form vertical bundles.
    aliases: [distance entre lits, espacement des lits]
    symbol: e_v
    unit: cm
    range: [0 cm, 50 cm]
    step: 0.5 cm

quantities:
  bars_in_tension:
    label: {fr: barres principales tendues, en: main bars in tension}
    formula: "true"
  gap_clear_min:
    label: {fr: distance libre minimale entre barres, en: least clear gap between bars}
    symbol: e_h,min
    formula: max(bundle_width, 1.5*cg)
    unit: cm
    article: "A.7.2,5"
    sourcing: S
  layer_gap_min:
    label: {fr: distance libre minimale entre lits, en: least clear gap between layers}
    symbol: e_v,min
    when: layers > 1
    formula: max(bundle_width, cg)
    unit: cm
    article: "A.7.2,5"
    sourcing: S
  gap_axis_max:
    label: {fr: entraxe maximal des grosses barres tendues, en: largest spacing of thick tension bars}
    symbol: e_max
    when: bars_in_tension and cracking != "FPP" and phi_main > 20*mm
    formula: 4*phi_main if cracking == "FP" else 3*phi_main
    unit: cm
    article: "A.4.5,33; A.4.5,34"
    sourcing: S, C

checks:
  bars.clear_gap:
    title: {fr: Distance libre entre barres, en: Clear gap between bars}
    article: "A.7.2,5"
    sourcing: S
    when: phi_main > 0
    require: gap_clear >= gap_clear_min
    unit: cm
    remedy:
      fr: Prendre des barres moins nombreuses et plus grosses, ajouter un lit ou élargir la section.
      en: Use fewer and thicker bars, add a layer or widen the section.
    mend: [bars]
    examples:
      - {given: {a: 25 cm, bars: 8HA16}, expect: pass, ratio: 0.59524}
      - {given: {a: 25 cm, bars: 12HA16}, expect: fail, ratio: 1.0227}
      - {given: {a: 25 cm, bars: 8HA32, cg: 16 mm}, expect: pass, values: {gap_clear_min: 3.2 cm}}
      - {given: {a: 25 cm, bars: none}, expect: not_applicable}
      - {type: beam, given: {bars: none}, expect: not_applicable}
  bars.layer_gap:
    title: {fr: Distance libre entre lits, en: Clear gap between layers}
    article: "A.7.2,5"
    sourcing: S
    when_given: [layer_gap]
    when: layers > 2 or (layers == 2 and layer_gap > 0)
    require: layer_gap >= layer_gap_min
    remedy: {fr: Écarter les lits., en: Move the layers apart.}
    mend: [layer_gap]
    examples:
      - {type: beam, given: {bars: 6HA20, layers: 2, layer_gap: 3 cm}, expect: pass, ratio: 0.83333}
      - {type: beam, given: {bars: 6HA32, layers: 2, layer_gap: 3 cm}, expect: fail, ratio: 1.0667}
      - {type: beam, given: {bars: 6HA20, layers: 2, layer_gap: 0 cm}, expect: not_applicable}
      - {type: beam, given: {bars: 6HA20, layers: 3, layer_gap: 0 cm}, expect: fail}
      - {type: beam, given: {bars: 6HA20, layers: 2}, expect: not_applicable}
      - {type: beam, given: {bars: 3HA20}, expect: not_applicable, values: {layers: 1}}
  cracking.bar_spacing:
    title: {fr: Entraxe des grosses barres en fissuration, en: Spacing of thick bars for cracking}
    article: "A.4.5,33; A.4.5,34"
    sourcing: S, C
    when: bars_in_tension and cracking != "FPP" and phi_main > 20*mm
    require: gap_axis <= gap_axis_max
    unit: cm
    remedy: {fr: Rapprocher les barres ou ne pas dépasser 20 mm., en: Bring the bars closer or keep to 20 mm.}
    mend: [bars]
    examples:
      - {given: {a: 25 cm, cracking: FP, bars: 8HA25}, expect: pass, ratio: 0.745}
      - {given: {a: 25 cm, cracking: FTP, bars: 4HA25}, expect: fail, ratio: 1.9867}
      - {given: {a: 25 cm, cracking: FTP, bars: 4HA20}, expect: not_applicable}
      - {given: {a: 25 cm, cracking: FPP, bars: 4HA25}, expect: not_applicable}

example_defaults: {type: tie, b: 25 cm, cover: 3 cm, links: HA8}
