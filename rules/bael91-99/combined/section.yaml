# A rectangle or T under an axial force and a moment, both taken at mid-depth.
# Its user defines the materials, `phi_outer` and `layers`.
for: combined
uses:
  - bending_geometry
  - bending_moments
  - bending_steel
  - bending_depth
  - group: bending_design
    skip: [bending.compression_share]
  - group: bending_fragility
    as: simple
    label: {fr: en flexion simple, en: in simple bending}
    skip: [bending.non_fragility]
  - group: interaction_branch
    as: upper
    label: {fr: branche supérieure, en: upper branch}
    bind: {turned: "false"}
  - group: interaction_branch
    as: lower
    label: {fr: branche inférieure, en: lower branch}
    bind: {turned: "true"}
  - group: oriented_section
    bind: {turned: turned_ser}

inputs:
  Nu:
    label: {fr: effort normal ultime, en: ultimate axial force}
    help: {fr: "À mi-hauteur ; positif en compression.", en: "At mid-depth; positive in compression."}
    symbol: N_u
    unit: kN
    range: [-200000 kN, 200000 kN]
    aliases: [N ELU, NEd, effort normal, effort normal ultime, axial force]
  Nser:
    label: {fr: effort normal de service, en: service axial force}
    help: {fr: "À mi-hauteur ; positif en compression.", en: "At mid-depth; positive in compression."}
    symbol: N_ser
    unit: kN
    range: [-200000 kN, 200000 kN]
    aliases: [Ns, N ELS, effort normal de service]

quantities:
  h_flange:
    label: {fr: épaisseur des débords, en: thickness of the overhangs}
    symbol: h_f
    unit: cm
    formula: h0 if tee else 0
  B_gross:
    label: {fr: aire de la section de béton, en: area of the concrete section}
    symbol: B
    unit: cm2
    formula: simple.B_gross
  As_total:
    label: {fr: acier des deux faces, en: steel on both faces}
    symbol: A_s,tot
    unit: cm2
    formula: As + Asc
  d_other:
    label: {fr: profondeur de la seconde nappe, en: depth of the second layer}
    note: {fr: "Sans seconde nappe, celle de la première.", en: "With no second layer, that of the first."}
    symbol: d″
    unit: cm
    formula: d_c if Asc > 0 else d
