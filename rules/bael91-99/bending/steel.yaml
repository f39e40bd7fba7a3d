# The longitudinal bars of a bent section and their depths.
for: bending_steel
inputs:
  bottom:
    label: {fr: armatures inférieures, en: bottom bars}
    help:
      fr: Avec top, remplace bars et bars_c ; le signe du moment désigne la nappe tendue.
      en: With top, stands for bars and bars_c; the sign of the moment picks the tension face.
    kind: bars
    aliases: [armatures inférieures, aciers inférieurs, nappe inférieure, inf, bottom bars]
  top:
    label: {fr: armatures supérieures, en: top bars}
    kind: bars
    aliases: [armatures supérieures, aciers supérieurs, nappe supérieure, sup, chapeaux, top bars]
  bars:
    label: {fr: armatures tendues, en: tension bars}
    kind: bars
    when: known(bottom) or known(top)
    formula: top if hogging else bottom
    ask: sources
    aliases: [armatures, armatures tendues, aciers, aciers tendus, barres, ferraillage, tension bars]
  bars_c:
    label: {fr: armatures comprimées, en: compression bars}
    kind: bars
    when: not given(Asc)
    default: bottom if known(bottom) and hogging else top if known(top) and not hogging else no_bars
    aliases: [armatures comprimées, aciers comprimés, compression bars]
  As:
    label: {fr: section d'acier tendu, en: area of tension steel}
    symbol: A_s
    unit: cm2
    range: [0 cm2, 2000 cm2]
    formula: area(bars)
    ask: sources
    step: 0.1 cm2
    aliases: [Ast, section acier, steel area]
  Asc:
    label: {fr: section d'acier comprimé, en: area of compression steel}
    symbol: A_sc
    unit: cm2
    range: [0 cm2, 2000 cm2]
    formula: area(bars_c)
    ask: sources
    step: 0.1 cm2
    aliases: [section acier comprimé]
  d:
    label: {fr: hauteur utile, en: effective depth}
    help:
      fr: De la fibre comprimée au centre des aciers tendus. Déduite de l'enrobage s'il n'y a qu'un lit.
      en: From the compressed face to the centroid of the tension bars. Derived from the cover for one layer.
    symbol: d
    unit: cm
    positive: true
    range: [1.5 cm, 600 cm]
    when: layers == 1
    formula: h - cover - phi_outer - diameter_max(bars)/2
    step: 1 cm
    aliases: [hauteur utile, effective depth]
  d_c:
    label: {fr: profondeur des aciers comprimés, en: depth of the compression bars}
    help:
      fr: De la fibre comprimée au centre des aciers comprimés. Déduite de l'enrobage s'il n'y a qu'un lit.
      en: From the compressed face to the centroid of the compression bars. Derived from the cover for one layer.
    symbol: d′
    unit: cm
    positive: true
    range: [0.5 cm, 100 cm]
    when: layers == 1 and count(bars_c) > 0
    formula: cover + phi_outer + diameter_max(bars_c)/2
    aliases: ["d'", d prime]

constraints:
  depth_within_section:
    when: given(d)
    require: d < h
    field: d
    message: {fr: La hauteur utile d doit être inférieure à h., en: The effective depth d must be less than h.}
  depth_above_zero:
    require: d > 0
    field: h
    message: {fr: L'enrobage et les barres ne tiennent pas dans h., en: The cover and the bars do not fit in h.}
  compression_bars_above:
    when: given(d_c)
    require: d_c < d
    field: d_c
    message:
      fr: d_c se mesure depuis la fibre comprimée et doit être inférieur à d.
      en: d_c is measured from the compressed face and must be less than d.
  area_matches_bars:
    when: given(As)
    require: abs(As - area(bars)) <= area(bars)/100
    field: As
    message:
      fr: As diffère de plus de 1 % de la section des barres tendues. Ne donnez que l'un des deux.
      en: As is more than 1 % off the area of the tension bars. Give only one of the two.
  compression_area_matches_bars:
    when: given(Asc)
    require: abs(Asc - area(bars_c)) <= area(bars_c)/100
    field: Asc
    message:
      fr: Asc diffère de plus de 1 % de la section de bars_c. Ne donnez que l'un des deux.
      en: Asc is more than 1 % off the area of bars_c. Give only one of the two.
