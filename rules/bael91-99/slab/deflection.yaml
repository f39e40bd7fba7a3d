# The deflection of a panel: that of a beam along the short span, with the waiver of two-way slabs.
for: slab
uses:
  - {group: position, bind: {span: lx, at: '"span"'}}
  - {group: deflection, reads: x, bind: {M0: Mx_ser}}

inputs:
  G_j:
    label: {fr: charge permanente à la pose des cloisons, en: permanent load when the partitions are built}
    help: {fr: Sert au calcul de la flèche nuisible., en: Gives the harmful deflection.}
    symbol: j
    unit: kN/m2
    range: [0 kN/m2, 300 kN/m2]
  Mg:
    replaces: true
    help:
      fr: À défaut, déduit de G ; une charge concentrée est tenue pour permanente.
      en: If not given, derived from G; a concentrated load is taken as permanent.
    formula: x.Mser - k_span*M0x_ser*(1 - G_slab/qser) if qser > 0 else x.Mser
  Mj:
    replaces: true
    formula: k_span*M0x_ser*G_j/qser

constraints:
  early_load_within_permanent:
    require: G_j <= G_slab
    field: G_j
    message:
      fr: G_j est une partie de la charge permanente et ne peut pas dépasser G.
      en: G_j is a part of the permanent load and cannot exceed G.

quantities:
  depth_ratio_slab:
    label: {fr: rapport minimal pour la dispense d'une dalle, en: least ratio for a slab's waiver}
    symbol: (h/l_x)_min
    when: two_way
    formula: max(k_span, 0.75)/20
    article: B.7.5
    sourcing: C
  rho_slab_max:
    label: {fr: pourcentage maximal pour la dispense d'une dalle, en: largest steel ratio for a slab's waiver}
    symbol: ρ_max,dalle
    when: two_way
    formula: 2*MPa/fe
    article: B.7.5
    sourcing: C
  deflection_waived:
    replaces: true
    article: "B.7.5; B.6.5,1"
    sourcing: S, C
    formula: >-
      depth_ratio >= depth_ratio_slab and rho_s <= rho_slab_max if two_way
      else depth_ratio >= depth_ratio_min and depth_ratio >= depth_ratio_moment and rho_s <= rho_s_max

example_defaults:
  {type: slab, fc28: 25 MPa, fe: 400 MPa, lx: 5 m, ly: 8 m, h: 14 cm, d: 11.5 cm, G: 6 kN/m2, Q: 2.5 kN/m2, bars_x: HA12 e=15 cm}
checks:
  deflection.limit:
    replaces: true
    article: "B.7.5; B.6.5"
    mend: [h, bars_x]
    examples:
      - {given: {h: 25 cm, d: 22 cm}, expect: pass, values: {deflection_waived: true}}
      - {given: {G_j: 4.5 kN/m2}, expect: fail}
      - {given: {}, expect: missing}
