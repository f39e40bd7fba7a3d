# One metre of slab under given forces.
types:
  strip:
    label: {fr: bande de dalle, en: slab strip}
    aliases: [bande, bande de dalle, section de dalle]
    per: 1 m
    uses: [slab_strip, other_forces]

for: slab_strip
uses:
  - slab_metre
  - position
  - {group: bending, bind: {b0: b, h0: h}}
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
