# How the tension bars lie across the web, for the checks of `bar_gaps`.
for: bar_row
uses: [bar_gaps]
quantities:
  bars_across:
    label: {fr: barres ou paquets du lit le plus chargé, en: bars or bundles in the fullest layer}
    symbol: n_lit
    formula: ceil(count(bars)/(layers*bundle))
  bars_width:
    label: {fr: largeur cumulée de ses barres, en: width of its bars side by side}
    symbol: Σφ
    unit: cm
    formula: diameter_sum(bars) if layers == 1 else diameter_sum(thickest(bars, bars_across*bundle))
  gap_clear:
    label: {fr: distance libre entre barres, en: clear gap between bars}
    note:
      fr: Pour une barre seule, la largeur d'âme qu'elle laisse libre.
      en: For a single bar, the width of web that it leaves free.
    symbol: e_h
    unit: cm
    formula: (b0 - 2*cover_main - bars_width)/(bars_across - 1) if bars_across > 1 else b0 - bars_width
  gap_axis:
    label: {fr: entraxe des barres, en: spacing of the bars}
    symbol: s_l
    unit: cm
    formula: (b0 - 2*cover_main - bundle_width)/(bars_across - 1) if bars_across > 1 else b0
