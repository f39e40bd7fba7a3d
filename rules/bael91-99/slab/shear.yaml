# Shear in a slab without links. Its user defines `tau_u`, as the group `shear_force` does.
for: slab_shear

quantities:
  tau_lim:
    label: {fr: contrainte tangente limite sans armatures d'âme, en: shear stress limit without links}
    symbol: τ_lim
    aliases: [τlim, τu lim, τ adm]
    formula: 0.07*fc28/gamma_b
    unit: MPa
    article: "A.5.2,2"
    sourcing: C

example_defaults: {type: strip, fc28: 25 MPa, h: 18 cm, d: 16 cm}
checks:
  slab.shear:
    title: {fr: Cisaillement d'une dalle sans armatures d'âme, en: Shear in a slab without links}
    main: true
    article: "A.5.2,2"
    sourcing: C
    note:
      fr: Pour une dalle bétonnée sans reprise dans son épaisseur. La limite des poutres suppose des armatures d'âme.
      en: For a slab cast with no joint within its depth. The limit for beams assumes links.
    require: tau_u <= tau_lim
    remedy: {fr: Épaissir la dalle ou prévoir des armatures d'âme., en: Thicken the slab or provide links.}
    mend: [d, h, fc28]
    examples:
      - {given: {Vu: 185 kN/m}, expect: pass, ratio: 0.99107, values: {tau_lim: 1.1667 MPa}}
      - {given: {Vu: -190 kN/m}, expect: fail, ratio: 1.0179}
