# Shear in a web with links. Its user defines the materials, the `links` group, b0, h, d and bars.
for: shear
uses: [shear_force]
inputs:
  link_angle:
    label: {fr: inclinaison des armatures d'âme, en: angle of the links}
    help: {fr: Par rapport à l'axe de la poutre., en: To the axis of the beam.}
    symbol: α_t
    unit: deg
    range: [45 deg, 90 deg]
    default: 90 deg
    aliases: [inclinaison, angle cadres]
  joint:
    label: {fr: reprise de bétonnage, en: construction joint}
    choices:
      none:
        label: {fr: sans reprise, en: no joint}
        aliases: [sans, aucune, sans reprise]
      plain:
        label: {fr: reprise non traitée, en: plain joint}
        aliases: [lisse, non traitée, avec reprise]
      indented:
        label: {fr: reprise à indentations d'au moins 5 mm, en: joint indented by 5 mm or more}
        aliases: [indentée, indentation, traitée]
    default: none
    aliases: [reprise, reprise de bétonnage]

quantities:
  tau_lim:
    label: {fr: contrainte tangente limite, en: limit of the shear stress}
    symbol: τ_lim
    unit: MPa
    article: "A.5.1,21"
    sourcing: S
    note:
      fr: Entre 45° et 90°, la limite des armatures droites est conservée.
      en: Between 45° and 90° the limit for upright links is kept.
    formula: >-
      min(0.27*fc28/gamma_b, 7*MPa) if link_angle == 45*deg
      else min(0.20*fc28/gamma_b, 5*MPa) if cracking == "FPP"
      else min(0.15*fc28/gamma_b, 4*MPa)
    aliases: [τlim, tau_adm]
  concrete_shear_lost:
    label: {fr: part du béton négligée, en: concrete's share ignored}
    formula: cracking == "FTP" or joint == "plain"
  k_shear:
    label: {fr: coefficient de la part du béton, en: factor on the concrete's share}
    symbol: k
    article: "A.5.1,23"
    sourcing: S
    formula: 0 if concrete_shear_lost else 1
  tau_0:
    label: {fr: contrainte reprise par le béton, en: stress taken by the concrete}
    symbol: τ_0
    unit: MPa
    formula: 0.3*k_shear*min(ft28, 3.3*MPa)
  At_st_req:
    label: {fr: armatures d'âme nécessaires, en: links needed}
    symbol: (A_t/s_t)_req
    unit: cm2/m
    article: "A.5.1,23"
    sourcing: S, C
    formula: max(0, b0*gamma_s*(tau_u - tau_0)/(0.9*fe_t*(sin(link_angle) + cos(link_angle))))
  At_st_min:
    label: {fr: armatures d'âme minimales, en: least links}
    symbol: (A_t/s_t)_min
    unit: cm2/m
    article: "A.5.1,22"
    sourcing: S
    formula: 0.4*MPa*b0/fe_t
  At_st:
    label: {fr: armatures d'âme en place, en: links provided}
    symbol: A_t/s_t
    unit: cm2/m
    formula: area(links)/st if area(links) > 0 else 0
  st_max:
    label: {fr: espacement maximal des cours, en: largest spacing of the links}
    symbol: s_t,max
    unit: cm
    article: "A.5.1,22"
    sourcing: S
    formula: min(0.9*d, 40*cm)
  phi_t_max:
    label: {fr: diamètre maximal des armatures d'âme, en: largest link diameter}
    symbol: φ_t,max
    unit: mm
    article: "A.7.2,2"
    sourcing: S
    formula: min(h/35, diameter_min(bars), b0/10)

example_defaults:
  {type: beam, fc28: 25 MPa, fe: 400 MPa, cracking: FPP, b: 25 cm, h: 45 cm, d: 40 cm, bars: 3HA16, links: 2HA8, st: 20 cm}
checks:
  shear.stress:
    title: {fr: Contrainte tangente de l'âme, en: Shear stress in the web}
    main: true
    article: "A.5.1,21"
    sourcing: S
    require: tau_u <= tau_lim
    remedy: {fr: Élargir l'âme ou augmenter la hauteur., en: Widen the web or deepen the section.}
    mend: [b0, b, d, fc28]
    examples:
      - {given: {Vu: 330 kN}, expect: pass, ratio: 0.99}
      - {given: {Vu: -340 kN}, expect: fail, ratio: 1.02}
  shear.links:
    title: {fr: Résistance des armatures d'âme, en: Strength of the links}
    main: true
    article: "A.5.1,23"
    sourcing: S, C
    require: At_st >= At_st_req
    remedy: {fr: Resserrer les cours ou ajouter des brins., en: Close up the links or add legs.}
    mend: [st, links]
    examples:
      - {given: {Vu: 124 kN}, expect: pass}
      - {given: {Vu: 128 kN}, expect: fail}
      - {given: {Vu: 128 kN, links: none, st: ~}, expect: fail}
      - {given: {Vu: 124 kN, links: HA8}, expect: missing}
  shear.min_links:
    title: {fr: Pourcentage minimal d'armatures d'âme, en: Minimum links}
    article: "A.5.1,22"
    sourcing: S
    require: At_st >= At_st_min
    remedy: {fr: Resserrer les cours ou ajouter des brins., en: Close up the links or add legs.}
    mend: [st, links]
    examples:
      - {given: {links: 2HA6, st: 22 cm}, expect: pass}
      - {given: {links: 2HA6, st: 23 cm}, expect: fail}
  shear.spacing:
    title: {fr: Espacement des armatures d'âme, en: Spacing of the links}
    article: "A.5.1,22"
    sourcing: S
    require: st <= st_max
    remedy: {fr: Resserrer les cours., en: Close up the links.}
    mend: [st]
    examples:
      - {given: {st: 36 cm}, expect: pass, ratio: 1}
      - {given: {st: 37 cm}, expect: fail}
  shear.link_diameter:
    title: {fr: Diamètre des armatures d'âme, en: Diameter of the links}
    article: "A.7.2,2"
    sourcing: S
    require: diameter_max(links) <= phi_t_max
    unit: mm
    remedy: {fr: "Prendre des cadres plus fins, plus serrés au besoin.", en: "Use thinner links, closer together if need be."}
    mend: [links]
    examples:
      - {given: {links: 2HA12}, expect: pass, values: {phi_t_max: 12.857 mm}}
      - {given: {links: 2HA14}, expect: fail}
      - {given: {links: 2HA12, bars: 2HA16+1HA10}, expect: fail, values: {phi_t_max: 10 mm}}
      - {given: {links: 2HA12, b: 11 cm}, expect: fail, values: {phi_t_max: 11 mm}}
