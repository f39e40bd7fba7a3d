# The steel that Nu and Mu call for: simple bending under the moment about the tension steel, less Nu.
for: combined

quantities:
  Mua:
    label: {fr: moment rapporté aux aciers tendus, en: moment about the tension steel}
    symbol: M_uA
    unit: kN.m
    article: "A.4.3"
    sourcing: S
    formula: M_total + Nu*(d - h/2)
    aliases: [Mf, moment fictif]
  M_design:
    replaces: true
    formula: max(Mua, 0)
  wholly_tensile:
    label: {fr: section entièrement tendue à l'ELU, en: section wholly in tension at the ultimate state}
    formula: Mua < 0 and Nu < 0
  As_fictive:
    label: {fr: acier tendu en flexion simple sous MuA, en: tension steel in simple bending under MuA}
    symbol: A_f
    unit: cm2
    when: not wholly_tensile
    formula: As_flange + As_1 + As_2
    aliases: [Af, section fictive]
  design_applies:
    label: {fr: ferraillage calculable par assimilation à la flexion simple, en: steel can be designed as in simple bending}
    formula: not tee or wholly_tensile or Nu <= max(As_fictive*fsu, 0.8*b0*h*fbu)
  As_th:
    label: {fr: "acier tendu théorique, négatif si le béton suffit", en: "theoretical tension steel, negative where none is needed"}
    symbol: A_s,th
    unit: cm2
    article: "A.4.3"
    sourcing: S
    formula: -Nu/fsu + Mua/((d - d_c)*fsu) if wholly_tensile else As_fictive - Nu/fsu
    valid: design_applies
    reason:
      fr: Le ferraillage d'une section en T presque entièrement comprimée n'est pas calculé ; sa résistance est vérifiée.
      en: The steel of a T section that is nearly all compressed is not designed; its resistance is checked.
  Asc_uniform:
    label: {fr: acier de la face la plus comprimée sous 2 ‰ uniformes, en: steel of the more compressed face under a uniform 2 ‰}
    symbol: A_sc,2‰
    unit: cm2
    article: "A.4.3"
    sourcing: R
    when: not tee and Nu > B_gross*fbu
    formula: (Mua - B_gross*fbu*(d - h/2))/((d - d_c)*sigma_2)
  As_uniform:
    label: {fr: acier de l'autre face sous 2 ‰ uniformes, en: steel of the other face under a uniform 2 ‰}
    symbol: A_s,2‰
    unit: cm2
    article: "A.4.3"
    sourcing: R
    when: not tee and Nu > B_gross*fbu
    formula: (Nu - B_gross*fbu)/sigma_2 - Asc_uniform
  both_compressed:
    label: {fr: les deux nappes sont nécessaires en compression, en: both layers are needed in compression}
    formula: As_th < 0 and Nu > B_gross*fbu and As_uniform > 0
  Asc_elu:
    replaces: true
    label: {fr: acier nécessaire à l'ELU sur l'autre face, en: steel needed on the other face at the ultimate state}
    note:
      fr: Quand aucun acier tendu n'est nécessaire, cette section est en général plus que suffisante.
      en: Where no tension steel is needed, this area is usually more than enough.
    formula: >-
      -Mua/((d - d_c)*fsu) if wholly_tensile
      else Asc_uniform if both_compressed
      else M_residual/((d - d_c)*sigma_sc_u) if doubly_reinforced else 0
  As_elu:
    replaces: true
    accepts: [As_th]
    formula: As_uniform if both_compressed else max(As_th, 0)
