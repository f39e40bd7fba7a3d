# What the trade calls things in its files. Case, accents, spaces, dots and hyphens never matter.
vocabulary:
  # Where a sheet has several of the names of one field, the earliest in the list is taken.
  fields:
    id: [repère, rep, repérage, identifiant, label, mark, member, référence, réf, nom, name, désignation, élément, element,
         n°, numéro, num]
    type: [type d'élément, type élément, member type, nature, famille, élément, element]
    station: [abscisse, coupe, nom de section, section, name]
    storey: [story, étage, niveau, niv, level]
    combination: [combinaison, combo, comb, cas, cas de charge, load case]

  # `#` stands for the value, and `*` for a number that is not used.
  spellings:
    - inputs: [fe, fe_t, fe_topping]
      unit: MPa
      forms: ["FeE#", "Fe#", "E#", "HA#", "HA FeE#", "FeE# HA", "FeE# RL", "FeTE#", "TLE#", "S#", "B#A", "B#B", "B#C"]
      # The old grades, in kgf/mm2.
      names: {FeE22: 215, FeE24: 235, FeE40: 400, FeE50: 500}
    - inputs: [fc28]
      unit: MPa
      forms: ["B#", "C#/*", "C#"]

  # A section written 25x35, and the inputs that it gives, by type or by group.
  sizes:
    names: [section, dimensions, dim, coffrage, équarrissage, bxh, b×h, b*h, axb, a×b, a*b, size]
    inputs:
      beam: [b, h]
      beam_column: [b, h]
      cross_section: [b, h]
      column: [a, b]
      tie: [a, b]

  # Bars written with their spacing, as Ø8 esp 15, and the input that takes that spacing.
  spacings: {links: st}

  # Links written by their shapes, as 1 cadre + 1 étrier HA8, and the legs of each shape.
  legs:
    links: {cadre: 2, cad: 2, étrier: 2, étr: 2, épingle: 1, brin: 1, leg: 1}
