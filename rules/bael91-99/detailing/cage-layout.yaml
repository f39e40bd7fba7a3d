# Where the bars of a cage lie: one at each corner, the rest shared to even the gaps.
for: cage

inputs:
  bars_a:
    label: {fr: nombre de barres le long du côté a, en: number of bars along side a}
    help:
      fr: Angles compris ; se donne avec bars_b. Par défaut, la répartition la plus régulière.
      en: Corners included; give it with bars_b. By default the most even layout.
    symbol: n_a
    aliases: [barres côté a]
    integer: true
    range: [2, 100]
    default: >-
      gaps_a + 2 if gaps_a + 1 < gaps_half and run_b/(gaps_half - gaps_a - 1) < run_a/gaps_a
      else gaps_a + 1
    ask: sources
  bars_b:
    label: {fr: nombre de barres le long du côté b, en: number of bars along side b}
    help: {fr: Angles compris ; se donne avec bars_a., en: Corners included; give it with bars_a.}
    symbol: n_b
    aliases: [barres côté b]
    integer: true
    range: [2, 100]
    default: gaps_half + 2 - bars_a
    ask: sources

constraints:
  layout_matches_bars:
    when: given(bars_a) or given(bars_b)
    require: not circular and given(bars_a) and given(bars_b) and bars_a + bars_b - 2 == floor(bar_places/2)
    field: bars_a
    message:
      fr: Donner bars_a et bars_b ensemble, pour un rectangle de 2 (bars_a + bars_b) − 4 barres.
      en: Give bars_a and bars_b together, for a rectangle with 2 (bars_a + bars_b) − 4 bars.

quantities:
  bar_places:
    label: {fr: nombre de barres ou de paquets, en: number of bars or bundles}
    symbol: n_l
    formula: floor(count(bars)/bundle)
  bar_width:
    label: {fr: largeur de la plus grosse barre ou du paquet, en: width of the thickest bar or bundle}
    symbol: φ_p
    formula: bundle*diameter_max(bars)
    unit: cm
  run_a:
    label: {fr: entraxe des barres d'angle le long de a, en: distance between corner bars along a}
    symbol: l_1
    when: not circular
    formula: a - 2*cover_main - bar_width
    unit: cm
    valid: side_min > 2*cover_main + bar_width
    reason:
      fr: L'enrobage et les cadres ne laissent pas de place aux barres.
      en: The cover and the links leave no room for the bars.
  run_b:
    label: {fr: entraxe des barres d'angle le long de b, en: distance between corner bars along b}
    symbol: l_2
    when: not circular
    formula: b - 2*cover_main - bar_width
    unit: cm
  ring:
    label: {fr: diamètre du cercle des barres, en: diameter of the ring of bars}
    symbol: D_s
    when: circular
    formula: diameter - 2*cover_main - bar_width
    unit: cm
    valid: side_min > 2*cover_main + bar_width
    reason:
      fr: L'enrobage et les cerces ne laissent pas de place aux barres.
      en: The cover and the hoops leave no room for the bars.
  gaps_half:
    label: {fr: nombre d'intervalles sur deux faces voisines, en: number of gaps on two adjoining faces}
    symbol: k_ab
    when: not circular and bar_places >= 4
    formula: floor(bar_places/2)
  gaps_a:
    label: {fr: part entière de ces intervalles revenant au côté a, en: whole share of those gaps due to side a}
    symbol: k_a
    formula: max(1, floor(gaps_half*run_a/(run_a + run_b)))
  pitch_a:
    label: {fr: entraxe des barres le long de a, en: spacing of the bars along a}
    symbol: e_1
    formula: run_a/(bars_a - 1)
    unit: cm
  pitch_b:
    label: {fr: entraxe des barres le long de b, en: spacing of the bars along b}
    symbol: e_2
    formula: run_b/(bars_b - 1)
    unit: cm
  gap_axis:
    label: {fr: plus grand entraxe des barres, en: largest spacing of the bars}
    symbol: e_l
    note: {fr: Moins de quatre barres sont placées sur une file., en: Fewer than four bars are placed in one row.}
    formula: >-
      pi*ring/max(bar_places, 2) if circular
      else max(pitch_a, pitch_b) if bar_places >= 4
      else max(run_a, run_b)/max(bar_places - 1, 1)
    unit: cm
  gap_clear:
    label: {fr: plus petite distance libre entre barres, en: smallest clear gap between bars}
    symbol: e_h
    note: {fr: Une barre impaire va sur la face la plus dégagée., en: An odd bar goes on the face with most room.}
    formula: >-
      ring*sin(pi/max(bar_places, 2)) - bar_width if circular
      else gap_axis - bar_width if bar_places < 4
      else min(pitch_a, pitch_b, max(run_a/bars_a, run_b/bars_b)) - bar_width if bar_places > 2*gaps_half
      else min(pitch_a, pitch_b) - bar_width
    unit: cm
