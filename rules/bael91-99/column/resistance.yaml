# Resistance of a column to centred compression.
for: column_rules

inputs:
  Nu:
    label: {fr: effort normal ultime, en: ultimate axial force}
    help: {fr: Positif en compression. Ou bien G et Q., en: Positive in compression. Or G and Q.}
    symbol: N_u
    aliases: [effort normal, effort normal ultime, effort normal ELU]
    unit: kN
    range: [-200000 kN, 200000 kN]
  bars_stiff:
    label: {fr: barres qui raidissent le poteau, en: bars that stiffen the column}
    help:
      fr: Celles des grandes faces, seules comptées au-delà de λ = 35. Par défaut, les quatre plus grosses, aux angles.
      en: Those along the long faces, the only ones counted above λ = 35. By default the four thickest, at the corners.
    aliases: [barres efficaces, barres des grandes faces]
    kind: bars
    default: thickest(bars, 4)
    when: not circular and slenderness > 35
    ask: sources
  As_stiff:
    label: {fr: section des barres qui raidissent le poteau, en: area of the bars that stiffen the column}
    symbol: A_s,r
    unit: cm2
    range: [0 cm2, 5000 cm2]
    formula: area(bars_stiff)
    ask: sources

constraints:
  stiff_bars_are_provided:
    when: given(bars_stiff) or given(As_stiff)
    require: As_stiff <= As + As/100
    field: bars_stiff
    message:
      fr: Les barres qui raidissent le poteau sont une partie de ses barres ; leur section ne peut dépasser As.
      en: The stiffening bars are some of the column's bars; their area cannot exceed As.
  area_of_stiff_bars:
    when: given(bars_stiff) and given(As_stiff)
    require: abs(As_stiff - area(bars_stiff)) <= area(bars_stiff)/100
    field: As_stiff
    message: {fr: As_stiff contredit la section de bars_stiff., en: As_stiff contradicts the area of bars_stiff.}

quantities:
  method_applies:
    label: {fr: compression réputée centrée, en: compression taken as centred}
    formula: "true"
  Br:
    label: {fr: section réduite de béton, en: reduced concrete section}
    symbol: B_r
    aliases: [section réduite]
    formula: pi*(diameter - 2*cm)**2/4 if circular else (a - 2*cm)*(b - 2*cm)
    unit: cm2
    article: "B.8.4,1"
    sourcing: S
  As_th:
    label: {fr: section d'acier théorique, en: theoretical steel area}
    symbol: A_th
    aliases: [Ath]
    note: {fr: Négative quand le béton suffit., en: Negative where the concrete alone is enough.}
    formula: (Nu/alpha - Br*f_column)/fsu
    unit: cm2
    valid: Nu >= 0 and method_applies
    reason: {fr: La compression n'est pas centrée., en: The load is not a centred compression.}
    article: "B.8.4,1"
    sourcing: S
  As_req:
    label: {fr: section d'acier nécessaire, en: steel area required}
    symbol: A_s,req
    aliases: [A nécessaire]
    formula: max(As_th, As_min)
    unit: cm2
  As_counted:
    label: {fr: section d'acier prise en compte, en: steel area counted}
    symbol: A
    formula: As if circular or slenderness <= 35 else As_stiff
    unit: cm2
    article: "B.8.4,1"
    sourcing: S
  Nu_lim:
    label: {fr: effort normal résistant, en: axial resistance}
    symbol: N_u,lim
    aliases: [Nlim, Nrd, Nres]
    formula: alpha*(Br*f_column + As_counted*fsu)
    unit: kN
    article: "B.8.4,1"
    sourcing: S

checks:
  column.resistance:
    title: {fr: Résistance en compression centrée, en: Resistance to centred compression}
    main: true
    article: "B.8.4,1"
    sourcing: S
    require: Nu <= Nu_lim
    valid:
      - require: Nu >= 0
        reason:
          fr: L'effort est une traction (la compression est positive) ; utiliser le type tie ou cross_section.
          en: The force is a tension (compression is positive); use the type tie or cross_section.
      - require: method_applies
        reason:
          fr: Le moment ou l'effort tranchant n'est pas négligeable ; utiliser le type beam_column.
          en: The moment or the shear is not negligible; use the type beam_column.
    remedy:
      fr: Ajouter de l'acier, agrandir la section ou prendre un béton plus résistant.
      en: Add steel, enlarge the section or use a stronger concrete.
    mend: [bars, a, b, diameter]
    examples:
      - {given: {Nu: 1800 kN}, expect: pass, values: {Nu_lim: 1810.5 kN}}
      - {given: {Nu: 1820 kN}, expect: fail, ratio: 1.0052}
      - {given: {Nu: 1800 kN, bars: ~, As: 16.588 cm2}, expect: pass, values: {Nu_lim: 1810.5 kN}}
      - {given: {Nu: 0 kN}, expect: pass}
      - {given: {Nu: -10 kN}, expect: out_of_scope}
      - {given: {Nu: 100 kN, lf: 6.2 m}, expect: out_of_scope}
      - {given: {Nu: 1000 kN, Mu: 80 kN.m}, expect: out_of_scope}

example_defaults: {type: column, fc28: 25 MPa, fe: 400 MPa, a: 30 cm, b: 40 cm, lf: 3 m, load_age: 90 day, bars: 4HA20+2HA16}
