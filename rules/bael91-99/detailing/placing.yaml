# The concrete mix, its way through the cage, and the smallest bar for cracking.
for: detailing

inputs:
  mesh_radius:
    label: {fr: rayon moyen des mailles d'armatures, en: mean radius of the openings in the cage}
    help:
      fr: L'aire du vide d'une maille divisée par son périmètre.
      en: The area of an opening divided by its perimeter.
    symbol: r_g
    aliases: [rayon moyen, rayon des mailles]
    unit: mm
    range: [1 mm, 300 mm]
    step: 1 mm
  aggregate:
    label: {fr: nature des granulats, en: kind of aggregate}
    aliases: [nature des granulats]
    choices:
      rolled: {label: {fr: roulés, en: rolled}, aliases: [roulé, roulés]}
      crushed: {label: {fr: concassés, en: crushed}, aliases: [concassé, concassés]}
    default: crushed
    when: given(mesh_radius)
  cement:
    label: {fr: dosage en ciment, en: cement content}
    symbol: C
    aliases: [ciment, dosage, dosage en ciment]
    unit: kg/m3
    range: [100 kg/m3, 800 kg/m3]
    step: 25 kg/m3

quantities:
  mesh_radius_min:
    label: {fr: rayon moyen minimal des mailles, en: least mean radius of the openings}
    symbol: r_g,min
    formula: cg/1.4 if aggregate == "rolled" else cg/1.2
    unit: mm
    when: given(mesh_radius)
    article: "A.7.2,6"
    sourcing: S

checks:
  bars.mesh_radius:
    title: {fr: Passage du béton dans les mailles, en: Concrete passes through the cage}
    article: "A.7.2,6"
    sourcing: S
    when_given: [mesh_radius]
    require: mesh_radius >= mesh_radius_min
    remedy: {fr: Élargir les mailles ou réduire le granulat., en: Widen the openings or use a smaller aggregate.}
    mend: [mesh_radius]
    examples:
      - {given: {mesh_radius: 20 mm, aggregate: rolled}, expect: pass, ratio: 0.89286}
      - {given: {mesh_radius: 20 mm}, expect: fail, ratio: 1.0417}
  concrete.cement:
    title: {fr: Dosage minimal en ciment, en: Least cement content}
    article: A.1.1
    sourcing: S
    when_given: [cement]
    require: cement >= 300*kg/m3
    remedy: {fr: Augmenter le dosage en ciment., en: Increase the cement content.}
    mend: [cement]
    examples:
      - {given: {cement: 350 kg/m3}, expect: pass, ratio: 0.85714}
      - {given: {cement: 250 kg/m3}, expect: fail, ratio: 1.2}
  cracking.bar_diameter:
    title: {fr: Diamètre minimal des barres en fissuration, en: Smallest bar diameter for cracking}
    article: "A.4.5,33; A.4.5,34"
    sourcing: S
    when: cracking != "FPP"
    require: phi_main_min >= phi_cracking
    remedy: {fr: Prendre des barres plus grosses., en: Use thicker bars.}
    mend: [bars]
    examples:
      - {given: {cracking: FP, bars: 4HA6}, expect: pass, ratio: 1}
      - {given: {cracking: FTP, bars: 4HA12+2HA6}, expect: fail, ratio: 1.3333}
      - {given: {cracking: FPP, bars: 4HA5}, expect: not_applicable}

example_defaults: {type: tie}
