# One metre of slab under given forces.
types:
  strip:
    label: {fr: bande de dalle, en: slab strip}
    aliases: [bande, bande de dalle, section de dalle]
    per: 1 m
    uses: [slab_strip, other_forces, moment_reversal]

for: slab_strip
uses:
  - slab_metre
  - position
  - {group: bending, bind: {b0: b, h0: h}}
  - compression_ties
  - supports
  - deflection

inputs:
  b:
    replaces: true
    label: {fr: largeur de la bande, en: width of the strip}
    help: {fr: Toujours 1 m., en: Always 1 m.}
    aliases: [largeur, width]
    default: 100 cm
  h:
    replaces: true
    label: {fr: épaisseur, en: thickness}
    aliases: [ht, ep, épaisseur, hauteur, hauteur totale, thickness, depth]
    range: [4 cm, 200 cm]
    step: 1 cm
  bars:
    replaces: true
    help:
      fr: Par mètre (5HA10/ml, HA10 e=20 cm), ou un treillis soudé (ST 25 C), qui fournit aussi bars_y.
      en: Per metre (5HA10/ml, HA10 e=20 cm), or a welded mesh (ST 25 C), which supplies bars_y too.
  st:
    label: {fr: espacement des épingles qui tiennent les aciers comprimés, en: spacing of the ties that hold the compression bars}
    help:
      fr: Seulement si la résistance dépend de bars_c. L'espacement des barres s'écrit dans bars (HA10 e=20 cm).
      en: Only where the resistance depends on bars_c. The spacing of the bars goes in bars (HA10 e=20 cm).
    symbol: s_t
    unit: cm
    range: [2 cm, 200 cm]
    step: 1 cm

constraints:
  one_metre:
    require: b == 1*m
    field: b
    message:
      fr: Une bande mesure 1 m de large ; ramener les efforts et les armatures au mètre.
      en: A strip is 1 m wide; give the forces and the bars per metre.

quantities:
  main_bars:
    label: {fr: armatures principales, en: main bars}
    formula: bars

example_defaults:
  {type: strip, fc28: 25 MPa, fe: 400 MPa, h: 18 cm, d: 15 cm, d_c: 3 cm, Mu: 135 kN.m, bars: 16HA16/ml, bars_c: 10HA12/ml}
examples:
  - note: Compression bars count only where they are tied.
    given: {}
    checks: {bending.compression_ties: missing}
  - {given: {st: 18 cm}, checks: {bending.compression_ties: pass}}
  - note: One mesh named for both directions.
    given: {bars: ST 25, bars_y: ST 25}
    values: {As: 2.5656 cm2, As_y: 1.2828 cm2, st_y: 30 cm}
  - note: A second mesh laid across the first.
    given: {bars: ST 50, bars_y: ST 25}
    values: {As_y: 2.5656 cm2, st_y: 15 cm}
