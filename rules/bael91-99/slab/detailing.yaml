# The bars of one metre of slab: spacing, distribution and diameter. Its user defines h, `bars` and As.
for: slab_detailing

inputs:
  bars_y:
    label: {fr: armatures de répartition, en: cross bars}
    help:
      fr: Par mètre, perpendiculaires aux armatures porteuses. Un treillis soudé les fournit par ses fils transversaux.
      en: Per metre, across the main bars. A welded mesh supplies them with its cross wires.
    aliases: [répartition, armatures de répartition, aciers de répartition, armatures y, aciers y, cross bars]
    kind: bars
    formula: cross(bars_carrying)
  As_y:
    label: {fr: section des armatures de répartition, en: area of the cross bars}
    symbol: A_y
    aliases: [Ay, Ar, Asr]
    unit: cm2
    range: [0 cm2, 300 cm2]
    formula: area(bars_cross)
    step: 0.1 cm2

constraints:
  cross_area_matches_bars:
    when: given(As_y)
    require: abs(As_y - area(bars_cross)) <= area(bars_cross)/100
    field: As_y
    message:
      fr: As_y diffère de plus de 1 % de la section de bars_y. Ne donnez que l'un des deux.
      en: As_y is more than 1 % off the area of bars_y. Give only one of the two.

quantities:
  bars_carrying:
    label: {fr: armatures porteuses, en: main bars}
    formula: bars
  bars_cross:
    label: {fr: armatures dans l'autre sens, en: bars in the other direction}
    note:
      fr: Un même treillis cité pour les deux sens n'est qu'un panneau ; seuls ses fils transversaux comptent ici.
      en: One mesh named for both directions is one sheet; only its cross wires count here.
    formula: cross(bars_y) if given(bars_y) and is_mesh(bars_y) and is_mesh(bars_carrying) and area(bars_y) == area(bars_carrying) else bars_y
  As_carrying:
    label: {fr: section des armatures porteuses, en: area of the main bars}
    symbol: A_x
    formula: As
    unit: cm2
  point_loaded:
    label: {fr: dalle sous charge concentrée, en: slab under a concentrated load}
    formula: "false"
  st_x:
    label: {fr: espacement des armatures porteuses, en: spacing of the main bars}
    symbol: s_x
    formula: spacing(bars_carrying)
    unit: cm
    valid: diameter_max(bars_carrying) > 0
    reason: {fr: Il n'y a pas d'armatures porteuses., en: There are no main bars.}
  st_y:
    label: {fr: espacement des armatures de répartition, en: spacing of the cross bars}
    symbol: s_y
    formula: spacing(bars_cross)
    unit: cm
    valid: diameter_max(bars_cross) > 0
    reason: {fr: Il n'y a pas d'armatures de répartition., en: There are no cross bars.}
  st_cracking:
    label: {fr: espacement maximal vis-à-vis de la fissuration, en: largest spacing for cracking}
    symbol: s_fiss
    when: cracking != "FPP"
    formula: min(2*h, 25*cm) if cracking == "FP" else min(1.5*h, 20*cm)
    unit: cm
    article: "A.4.5,33; A.4.5,34"
    sourcing: S
  st_x_max:
    label: {fr: espacement maximal des armatures porteuses, en: largest spacing of the main bars}
    symbol: s_x,max
    formula: st_cracking if cracking != "FPP" else min(2*h, 25*cm) if point_loaded else min(3*h, 33*cm)
    unit: cm
    article: "A.8.2,42"
    sourcing: S
  st_y_max:
    label: {fr: espacement maximal des armatures de répartition, en: largest spacing of the cross bars}
    symbol: s_y,max
    formula: st_cracking if cracking != "FPP" else min(3*h, 33*cm) if point_loaded else min(4*h, 45*cm)
    unit: cm
    article: "A.8.2,42"
    sourcing: S
  As_distribution:
    label: {fr: section de répartition nécessaire, en: cross steel needed}
    symbol: A_r,min
    aliases: [Ar min]
    formula: As_carrying/3 if point_loaded else As_carrying/4
    unit: cm2
    article: "A.8.2,41"
    sourcing: S, R
  phi_max:
    label: {fr: diamètre maximal des barres, en: largest bar diameter allowed}
    symbol: φ_max
    aliases: [φmax]
    formula: h/10
    unit: mm
    article: "A.7.2,1"
    sourcing: S

example_defaults: {type: strip, cracking: FPP, h: 16 cm, bars: HA10 e=20 cm}
checks:
  slab.distribution:
    title: {fr: Armatures de répartition, en: Distribution steel}
    article: "A.8.2,41"
    sourcing: S, R
    note:
      fr: Le quart des aciers porteurs en place ; le tiers sous une charge concentrée, valeur citée de mémoire.
      en: A quarter of the main steel provided; a third under a concentrated load, a recalled figure.
    require: As_y >= As_distribution
    remedy: {fr: Renforcer les armatures de répartition., en: Add cross steel.}
    mend: [bars_y, As_y]
    examples:
      - {given: {bars_y: HA6 e=28 cm}, expect: pass, ratio: 0.97222, values: {As_distribution: 0.98175 cm2}}
      - {given: {bars_y: HA6 e=30 cm}, expect: fail, ratio: 1.0417}
      - {given: {bars: ST 35}, expect: pass, ratio: 0.75, note: The mesh supplies the cross bars.}
      - {given: {bars: ~, As: 4 cm2, As_y: 1.01 cm2}, expect: pass}
      - {given: {bars_y: none}, expect: fail}
      - {given: {}, expect: missing}
      - {type: slab, given: {bars: ~, bars_x: HA10 e=20 cm, bars_y: HA6 e=28 cm, Pu: 20 kN}, expect: fail, ratio: 1.2963}
  slab.spacing_x:
    title: {fr: Espacement des armatures porteuses, en: Spacing of the main bars}
    article: "A.8.2,42; A.4.5,3"
    sourcing: S
    require: st_x <= st_x_max
    remedy: {fr: Resserrer les armatures porteuses., en: Bring the main bars closer together.}
    mend: [bars]
    examples:
      - {given: {bars: HA12 e=33 cm}, expect: pass, ratio: 1, values: {st_y_max: 45 cm}}
      - {given: {bars: 3HA12/ml}, expect: fail, ratio: 1.0101}
      - {given: {h: 10 cm}, expect: pass, values: {st_x_max: 30 cm, st_y_max: 40 cm}}
      - {given: {cracking: FP}, expect: pass, values: {st_x_max: 25 cm, st_y_max: 25 cm}}
      - {given: {cracking: FP, h: 10 cm, bars: 4HA8}, expect: fail, ratio: 1.25}
      - {given: {cracking: FTP}, expect: pass, ratio: 1}
      - {given: {cracking: FTP, h: 12 cm}, expect: fail, values: {st_x_max: 18 cm, st_y_max: 18 cm}}
      - {type: slab, given: {bars: ~, bars_x: ST 25, Pu: 20 kN}, expect: pass, values: {st_x_max: 25 cm, st_y_max: 33 cm}}
      - {type: slab, given: {bars: ~, bars_x: ST 25, Pu: 20 kN, h: 10 cm}, expect: pass, values: {st_x_max: 20 cm, st_y_max: 30 cm}}
      - {given: {bars: ~, As: 4 cm2}, expect: missing}
      - {given: {bars: none}, expect: out_of_scope}
  slab.spacing_y:
    title: {fr: Espacement des armatures de répartition, en: Spacing of the cross bars}
    article: "A.8.2,42; A.4.5,3"
    sourcing: S
    require: st_y <= st_y_max
    remedy: {fr: Resserrer les armatures de répartition., en: Bring the cross bars closer together.}
    mend: [bars_y]
    examples:
      - {given: {bars_y: HA8 e=45 cm}, expect: pass, ratio: 1}
      - {given: {cracking: FP, bars: ST 35}, expect: fail, ratio: 1.2}
      - {given: {bars_y: none}, expect: out_of_scope}
  slab.bar_diameter:
    title: {fr: Diamètre maximal des barres d'une dalle, en: Largest bar diameter in a slab}
    article: "A.7.2,1"
    sourcing: S
    require: diameter_max(bars_carrying) <= phi_max and diameter_max(bars_cross) <= phi_max
    unit: mm
    remedy: {fr: Prendre des barres plus fines et plus serrées., en: Use thinner bars at a closer spacing.}
    mend: [bars, bars_y, h]
    examples:
      - {given: {bars: 4HA16/ml, bars_y: 4HA10/ml}, expect: pass, ratio: 1}
      - {given: {bars: 4HA16/ml, h: 15 cm}, expect: fail, ratio: 1.0667}
      - {given: {bars_y: 4HA20/ml}, expect: fail, ratio: 1.25}
  cracking.cross_bar_diameter:
    title: {fr: Diamètre minimal de la répartition en fissuration, en: Smallest cross bar diameter for cracking}
    article: "A.4.5,33; A.4.5,34"
    sourcing: S
    when: cracking != "FPP"
    require: diameter_min(bars_cross) >= phi_cracking
    unit: mm
    remedy: {fr: Prendre des barres de répartition plus grosses., en: Use thicker cross bars.}
    mend: [bars_y]
    examples:
      - {given: {cracking: FP, bars_y: 5HA6/ml}, expect: pass, ratio: 1}
      - {given: {cracking: FTP, bars: ST 25 C}, expect: fail, ratio: 1.1429}
      - {given: {bars: PAF C}, expect: not_applicable}
