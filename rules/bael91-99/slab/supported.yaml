# What a slab and a stair share: their thickness, and the top bars over their supports.
# Its user defines the moments `Mu_edge` and `Mser_edge`, which are hogging, and `fragility_rules`.
for: slab_supported
uses:
  - slab_metre
  - {group: bending_depth, bind: {d_max: h - cover - diameter_max(bars_carrying)/2}}
  - group: slab_layer
    as: edge
    label: {fr: sur appuis, en: at the supports}
    when: edge_checked
    bind:
      h: h
      d: d_top
      d_given: given(d) or given(d_top)
      Mu: Mu_edge
      Mser: Mser_edge
      bars: bars_top
      As: As_top
      fragility_applies: fragility_rules

inputs:
  h:
    label: {fr: épaisseur, en: thickness}
    symbol: h
    aliases: [ht, ep, épaisseur, hauteur, hauteur totale, thickness, depth]
    unit: cm
    range: [4 cm, 200 cm]
    step: 1 cm
  d:
    label: {fr: hauteur utile des armatures porteuses, en: effective depth of the main bars}
    help: {fr: "À défaut, déduite de l'enrobage.", en: "If not given, derived from the cover."}
    symbol: d
    aliases: [dx, hauteur utile, effective depth]
    unit: cm
    range: [1.5 cm, 200 cm]
    formula: h - cover - diameter_max(bars_carrying)/2
    step: 1 cm
  d_top:
    label: {fr: hauteur utile des chapeaux, en: effective depth of the top bars}
    help: {fr: "À défaut, d si elle est donnée ; sinon déduite de l'enrobage.", en: "By default d where that is given; otherwise derived from the cover."}
    symbol: d_sup
    aliases: [hauteur utile chapeaux]
    unit: cm
    range: [1.5 cm, 200 cm]
    formula: d if given(d) else h - cover - diameter_max(bars_top)/2
    ask: sources
    step: 1 cm
  bars_top:
    label: {fr: chapeaux sur appuis, en: top bars over the supports}
    help: {fr: Par mètre de rive., en: Per metre of edge.}
    aliases: [chapeaux, armatures supérieures, aciers supérieurs, nappe supérieure, top, top bars]
    kind: bars
  As_top:
    label: {fr: section des chapeaux, en: area of the top bars}
    symbol: A_a
    aliases: [section chapeaux]
    unit: cm2
    range: [0 cm2, 300 cm2]
    formula: area(bars_top)
    step: 0.1 cm2
  k_span:
    label: {fr: part du moment isostatique en travée, en: share of the simply supported moment in span}
    symbol: k_t
    aliases: [kt, coefficient travée]
    range: [0.3, 1.5]
    default: 1
    step: 0.05
  k_support:
    label: {fr: part du moment isostatique sur appui, en: share of the simply supported moment at a support}
    help:
      fr: Moyenne des deux rives opposées ; si elles diffèrent, vérifier la plus chargée comme une bande (strip).
      en: The mean of two opposite edges; where they differ, check the more loaded one as a strip.
    symbol: k_a
    aliases: [ka, coefficient appui]
    range: [0, 1]
    default: 0.15
    step: 0.05

constraints:
  one_surface:
    when: given(bars_top) and known(bars_carrying)
    require: surface == "RL" or not is_plain(bars_top)
    field: bars_top
    message:
      fr: Les chapeaux sont des ronds lisses et les barres porteuses des HA ; vérifier l'appui à part, comme une bande (strip).
      en: The top bars are plain and the main bars ribbed; check the support separately, as a strip.

quantities:
  b0:
    label: {fr: largeur de la bande de calcul, en: width of the design strip}
    symbol: b
    formula: 1*m
    unit: cm
  k_sum:
    label: {fr: somme des parts en travée et sur appui, en: sum of the span and support shares}
    symbol: k_t+k_a
    formula: k_span + k_support
  st_top:
    label: {fr: espacement des chapeaux, en: spacing of the top bars}
    symbol: s_a
    formula: spacing(bars_top)
    unit: cm
    valid: diameter_max(bars_top) > 0
    reason: {fr: Il n'y a pas de chapeaux., en: There are no top bars.}

example_defaults: {type: slab, cracking: FPP, h: 16 cm, cover: 2 cm}
checks:
  slab.top_spacing:
    title: {fr: Espacement des chapeaux, en: Spacing of the top bars}
    article: "A.8.2,42; A.4.5,3"
    sourcing: S
    when: edge_checked
    require: st_top <= st_x_max
    remedy: {fr: Resserrer les chapeaux., en: Bring the top bars closer together.}
    mend: [bars_top]
    examples:
      - {given: {bars_top: HA8 e=33 cm}, expect: pass, ratio: 1}
      - {given: {bars_top: HA8 e=30 cm, cracking: FP}, expect: fail, ratio: 1.2}
      - {given: {bars_top: none}, expect: out_of_scope}
      - {given: {k_support: 0}, expect: not_applicable}
  slab.top_diameter:
    title: {fr: Diamètre des chapeaux, en: Diameter of the top bars}
    article: "A.7.2,1; A.7.2,4; A.4.5,3"
    sourcing: S
    note:
      fr: Les limites des barres porteuses, soit le dixième de l'épaisseur, l'enrobage et le minimum de fissuration.
      en: The limits of the main bars, which are a tenth of the thickness, the cover and the minimum for cracking.
    when: edge_checked
    require: >-
      diameter_max(bars_top) <= phi_max and diameter_max(bars_top) <= cover
      and (cracking == "FPP" or diameter_min(bars_top) >= phi_cracking)
    unit: mm
    remedy: {fr: Changer le diamètre des chapeaux., en: Change the diameter of the top bars.}
    mend: [bars_top, cover]
    examples:
      - {given: {bars_top: 4HA16/ml}, expect: pass}
      - {given: {bars_top: 4HA16/ml, h: 15 cm}, expect: fail, ratio: 1.0667}
      - {given: {bars_top: 4HA16/ml, cover: 1.5 cm}, expect: fail, ratio: 1.0667}
      - {given: {bars_top: ST 25, cracking: FTP}, expect: fail}
      - {given: {bars_top: ST 20, cracking: FP}, expect: pass}
