# The section seen from its more compressed face: that opposite `bars` or, when `turned`, that of `bars`.
for: oriented_section

inputs:
  turned:
    label: {fr: section retournée, en: section turned over}
    kind: boolean

quantities:
  A_far:
    label: {fr: acier le plus éloigné de la fibre comprimée, en: steel further from the compressed face}
    symbol: A_1
    unit: cm2
    formula: Asc if turned else As
  d_far:
    label: {fr: profondeur de l'acier le plus éloigné, en: depth of the further steel}
    symbol: d_1
    unit: cm
    formula: h - d_other if turned else d
  A_near:
    label: {fr: acier le plus proche de la fibre comprimée, en: steel nearer the compressed face}
    symbol: A_2
    unit: cm2
    formula: As if turned else Asc
  d_near:
    label: {fr: profondeur de l'acier le plus proche, en: depth of the nearer steel}
    symbol: d_2
    unit: cm
    formula: h - d if turned else d_other
  d_flange:
    label: {fr: profondeur où commencent les débords, en: depth at which the overhangs begin}
    symbol: d_f
    unit: cm
    formula: h - h_flange if tee and ((hogging and not turned) or (turned and not hogging)) else 0

functions:
  flange_within:
    label: {fr: épaisseur des débords au-dessus d'une profondeur, en: thickness of the overhangs above a depth}
    symbol: t
    of: {y_i: cm}
    unit: cm
    formula: min(max(y_i - d_flange, 0), h_flange)
  area_within:
    label: {fr: aire du béton au-dessus d'une profondeur, en: area of the concrete above a depth}
    symbol: B_c
    of: {y_i: cm}
    unit: cm2
    formula: b0*y_i + (b - b0)*flange_within(y_i)
  moment_within:
    label: {fr: son moment statique par rapport à la fibre comprimée, en: its first moment about the compressed face}
    symbol: S_c
    of: {y_i: cm}
    unit: cm3
    formula: b0*y_i**2/2 + (b - b0)*flange_within(y_i)*(d_flange + flange_within(y_i)/2)
