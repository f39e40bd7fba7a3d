# The column under centred compression: its type and its load.
types:
  column:
    label: {fr: poteau, en: column}
    aliases: [poteau, poteaux, pilier, colonne]
    uses:
      - {group: materials, bind: {age: load_age}}
      - links
      - {group: detailing, bind: {lap_factor: "0.6"}}
      - {group: bar_gaps, bind: {bars_in_tension: "false"}}
      - centred_load
      - {group: column_rules, bind: {method_applies: centred}}
      - {group: buckling, as: target, label: {fr: élancement visé, en: target slenderness}, bind: {slenderness: slenderness_target}}

for: column

inputs:
  Nu:
    replaces: true
    formula: continuity*N_elu
  Nser:
    replaces: true
    formula: continuity*N_els

quantities:
  main_bars:
    label: {fr: barres principales, en: main bars}
    formula: bars
  phi_outer:
    label: {fr: épaisseur des armatures extérieures aux barres principales, en: thickness of the steel outside the main bars}
    symbol: φ_ext
    formula: phi_t
    unit: mm
  e_centred:
    label: {fr: excentricité admise en compression centrée, en: eccentricity allowed in centred compression}
    symbol: e_lim
    note: {fr: La moitié du noyau central., en: Half the core of the section.}
    formula: diameter/16 if circular else side_min/12
    unit: cm
    article: "B.8.2,10"
    sourcing: R
