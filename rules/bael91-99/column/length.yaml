# Buckling length from the free length and the end conditions.
for: buckling_length

inputs:
  l0:
    label: {fr: longueur libre, en: free length}
    symbol: l_0
    aliases: [longueur libre, hauteur libre]
    unit: m
    range: [0.1 m, 50 m]
  ends:
    label: {fr: liaisons aux extrémités, en: end conditions}
    aliases: [liaisons, extrémités, conditions d'appui]
    choices:
      building:
        label: {fr: poteau de bâtiment à étages, en: column of a multi-storey building}
        aliases: [bâtiment, bâtiment à étages]
      pinned:
        label: {fr: articulé aux deux extrémités, en: pinned at both ends}
        aliases: [articulé, biarticulé, bi-articulé, articulé-articulé]
      fixed_pinned:
        label: {fr: encastré et articulé, en: fixed and pinned}
        aliases: [encastré-articulé, articulé-encastré]
      fixed:
        label: {fr: encastré aux deux extrémités, en: fixed at both ends}
        aliases: [biencastré, bi-encastré, encastré-encastré]
      cantilever:
        label: {fr: encastré et libre, en: fixed and free}
        aliases: [console, mât, encastré-libre]
  lf:
    label: {fr: longueur de flambement, en: buckling length}
    help: {fr: Ou bien l0 et ends., en: Or l0 and ends.}
    symbol: l_f
    aliases: [longueur de flambement, longueur de flambage]
    unit: m
    range: [0.05 m, 100 m]
    formula: k_ends*l0
    step: 0.05 m
    article: B.8.3
    sourcing: S

tables:
  length_factors:
    label: {fr: rapport de la longueur de flambement à la longueur libre, en: buckling length over free length}
    rows: {building: 0.7, pinned: 1, fixed_pinned: 0.707, fixed: 0.5, cantilever: 2}
    article: B.8.3
    sourcing: S

quantities:
  k_ends:
    label: {fr: coefficient de longueur de flambement, en: buckling length factor}
    symbol: k_f
    formula: lookup(length_factors, ends)
    article: B.8.3
    sourcing: S
