# Caquot's spacings of the links, from a support towards midspan, under a uniform load and with no torsion.
for: beam_rules
quantities:
  st_cap:
    label: {fr: espacement à ne dépasser nulle part, en: spacing not to be exceeded anywhere}
    symbol: s_t,lim
    unit: cm
    when: Tu == 0 and area(links) > 0
    formula: min(area(links)/At_st_min, st_max)
  st_req:
    label: {fr: plus grand espacement sous cet effort tranchant, en: largest spacing under this shear force}
    symbol: s_t,req
    unit: cm
    article: "A.5.1,23"
    sourcing: S
    formula: min(area(links)/At_st_req, st_cap) if At_st_req > 0 else st_cap
  caquot_series:
    label: {fr: suite de Caquot, en: Caquot's series}
    symbol: s_Caquot
    unit: cm
    when: st_req > 0
    formula: "[7, 8, 9, 10, 11, 13, 16, 20, 25, 30, 35, 40]*cm"
  st_start:
    label: {fr: espacement de départ, en: starting spacing}
    symbol: s_t0
    unit: cm
    formula: >-
      st if known(st) and st <= st_req
      else st_req if st_req == st_cap or st_req < caquot_series[0]
      else max(select(caquot_series, caquot_series <= st_req))
  st_first:
    label: {fr: distance du premier cours au nu de l'appui, en: distance from the face of the support to the first link}
    symbol: s_t0/2
    unit: cm
    formula: st_start/2
  st_caquot:
    label: {fr: espacements successifs des cours, en: successive spacings of the links}
    note:
      fr: Pour une poutre de section constante sous charge uniforme, Vu étant l'effort tranchant sur appui.
      en: For a beam of constant section under a uniform load, where Vu is the shear at the support.
    symbol: s_t,i
    unit: cm
    sourcing: S
    formula: "[st_start, select(caquot_series, st_start < caquot_series <= st_cap)]"
  st_repeats:
    label: {fr: répétitions de chaque espacement, en: times each spacing is repeated}
    note:
      fr: Le nombre de mètres de la demi-portée, ou de la console, par excès.
      en: The number of metres in half the span, or in the cantilever, rounded up.
    symbol: n_t
    sourcing: S
    formula: ceil(span/m) if at == "cantilever" else ceil(span/(2*m))
