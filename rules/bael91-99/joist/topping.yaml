# The topping cast over the blocks, and its mesh.
for: joist
inputs:
  topping_bars:
    label: {fr: armatures de la dalle perpendiculaires aux nervures, en: topping bars across the ribs}
    help:
      fr: Un treillis (ST 10) ou des barres par mètre (5T4/ml).
      en: A mesh (ST 10) or bars per metre (5T4/ml).
    kind: bars
    per: 1 m
    aliases: [treillis, treillis soudé, mesh]
  topping_bars_along:
    label: {fr: armatures de la dalle parallèles aux nervures, en: topping bars along the ribs}
    help: {fr: Par défaut les fils transversaux du treillis., en: By default the cross wires of the mesh.}
    kind: bars
    per: 1 m
    formula: cross(topping_bars)
  fe_topping:
    label: {fr: limite d'élasticité du treillis, en: yield strength of the mesh}
    symbol: f_e,TS
    unit: MPa
    range: [200 MPa, 700 MPa]
    default: fe
    aliases: [fe treillis]

quantities:
  topping_along:
    label: {fr: fils de la dalle le long des nervures, en: topping wires along the ribs}
    note:
      fr: Un treillis cité pour ce sens n'y compte que ses fils transversaux.
      en: A mesh named for this direction counts only its cross wires.
    formula: cross(topping_bars_along) if given(topping_bars_along) and is_mesh(topping_bars_along) else topping_bars_along
  As_topping_min:
    label: {fr: section minimale par mètre en travers des nervures, en: least area in a metre across the ribs}
    symbol: A_⊥
    unit: cm2
    article: "B.6.8,423"
    sourcing: S, C
    formula: 4*(rib_spacing/cm)/(fe_topping/MPa)*cm2 if rib_spacing >= 50*cm else 200/(fe_topping/MPa)*cm2
    valid: rib_spacing <= 80*cm
    reason:
      fr: Au-delà de 80 cm d'entraxe, la dalle se calcule comme une dalle pleine.
      en: With ribs more than 80 cm apart, the topping must be designed as a solid slab.
  As_topping_along_min:
    label: {fr: section minimale par mètre le long des nervures, en: least area in a metre along the ribs}
    symbol: A_∥
    unit: cm2
    article: "B.6.8,423"
    sourcing: S
    formula: As_topping_min/2

example_defaults: {type: joist, fe_topping: 520 MPa, rib_spacing: 65 cm}
checks:
  topping.thickness:
    title: {fr: Épaisseur de la dalle de compression, en: Thickness of the topping}
    article: "B.6.8,423"
    sourcing: S
    require: h0 >= 4*cm
    remedy: {fr: Épaissir la dalle de compression., en: Thicken the topping.}
    mend: [h0]
    examples:
      - {given: {h0: 4 cm}, expect: pass, ratio: 1}
      - {given: {h0: 3.9 cm}, expect: fail}
  topping.steel_across:
    title: {fr: Armatures de la dalle perpendiculaires aux nervures, en: Topping steel across the ribs}
    article: "B.6.8,423"
    sourcing: S, C
    require: area(topping_bars) >= As_topping_min
    unit: cm2
    remedy: {fr: Prendre un treillis plus fort., en: Use a heavier mesh.}
    mend: [topping_bars]
    examples:
      - {given: {topping_bars: 5T4/ml}, expect: pass, values: {As_topping_min: 0.5 cm2}}
      - {given: {topping_bars: 5T3/ml, rib_spacing: 49 cm}, expect: fail, values: {As_topping_min: 0.38462 cm2}}
      - {given: {topping_bars: 5T3/ml, rib_spacing: 51 cm}, expect: fail, values: {As_topping_min: 0.39231 cm2}}
      - {given: {topping_bars: ST 10, rib_spacing: 80 cm, fe_topping: ~, fe: 400 MPa}, expect: pass, values: {As_topping_min: 0.8 cm2}}
      - {given: {topping_bars: ST 10, rib_spacing: 82 cm}, expect: out_of_scope}
  topping.steel_along:
    title: {fr: Armatures de la dalle parallèles aux nervures, en: Topping steel along the ribs}
    article: "B.6.8,423"
    sourcing: S
    require: area(topping_along) >= As_topping_along_min
    unit: cm2
    remedy: {fr: Prendre un treillis plus fort., en: Use a heavier mesh.}
    mend: [topping_bars_along]
    examples:
      - {given: {topping_bars: PAF R}, expect: pass, ratio: 0.47157}
      - {given: {topping_bars_along: 3T3/ml}, expect: fail, values: {As_topping_along_min: 0.25 cm2}}
      - {given: {topping_bars: 5T4/ml}, expect: missing}
  topping.spacing_across:
    title: {fr: Espacement des fils perpendiculaires aux nervures, en: Spacing of the wires across the ribs}
    article: "B.6.8,423"
    sourcing: S
    require: spacing(topping_bars) <= 20*cm
    unit: cm
    remedy: {fr: Prendre des mailles plus serrées., en: Use a closer mesh.}
    mend: [topping_bars]
    examples:
      - {given: {topping_bars: 5T4/ml}, expect: pass, ratio: 1}
      - {given: {topping_bars: 4T5/ml}, expect: fail, ratio: 1.25}
  topping.spacing_along:
    title: {fr: Espacement des fils parallèles aux nervures, en: Spacing of the wires along the ribs}
    article: "B.6.8,423"
    sourcing: S
    note:
      fr: La limite de 33 cm s'entend comme trois fils par mètre.
      en: The 33 cm limit stands for three wires a metre.
    require: spacing(topping_along) <= 1*m/3
    unit: cm
    remedy: {fr: Prendre des mailles plus serrées., en: Use a closer mesh.}
    mend: [topping_bars_along]
    examples:
      - {given: {topping_bars_along: 3T4/ml}, expect: pass, ratio: 1}
      - {given: {topping_bars_along: T4 e=34 cm}, expect: fail, ratio: 1.02}
