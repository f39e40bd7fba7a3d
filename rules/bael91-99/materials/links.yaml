# Links: their bars, spacing and steel.
for: links

inputs:
  links:
    label: {fr: armatures transversales, en: links}
    help:
      fr: Les brins d'un cours ; 2HA8 est un cadre à deux brins, HA8 ne donne que le diamètre.
      en: The legs of one set; 2HA8 is a link with two legs, HA8 gives the diameter alone.
    aliases: [cadres, cadre, étriers, armatures transversales, aciers transversaux, cerces, stirrups, ties]
    kind: bars
  st:
    label: {fr: espacement des armatures transversales, en: spacing of the links}
    symbol: s_t
    aliases: [espacement, espacement cadres, espacement des cadres, esp, link spacing]
    unit: cm
    range: [2 cm, 200 cm]
    step: 1 cm
  fe_t:
    label: {fr: limite d'élasticité des armatures transversales, en: yield strength of the links}
    help:
      fr: Par défaut, fe pour des cadres HA et 215 MPa pour des ronds lisses. Ø suit l'état de surface de l'élément.
      en: By default fe for ribbed links, and 215 MPa for plain ones. Ø takes the member's surface.
    symbol: f_et
    aliases: [fe cadres, acier cadres]
    unit: MPa
    range: [200 MPa, 700 MPa]
    default: 215*MPa if known(links) and (is_plain(links) or (not is_ribbed(links) and surface == "RL")) else fe
    ask: sources
    practical: [215 MPa, 235 MPa, 400 MPa, 500 MPa]

quantities:
  phi_t:
    label: {fr: diamètre des armatures transversales, en: diameter of the links}
    symbol: φ_t
    aliases: [φt, Øt]
    formula: diameter_max(links)
    unit: mm
  At_links:
    label: {fr: section d'un cours d'armatures transversales, en: area of one set of links}
    symbol: A_t
    formula: area(links)
    unit: cm2

checks:
  cracking.link_diameter:
    title: {fr: Diamètre minimal des cadres en fissuration, en: Smallest link diameter for cracking}
    article: "A.4.5,33; A.4.5,34"
    sourcing: S
    note:
      fr: Le diamètre minimal vise les armatures les plus proches des parois, donc aussi les cadres.
      en: The smallest diameter applies to the bars nearest the faces, and so to the links too.
    when: cracking != "FPP" and phi_t > 0
    require: diameter_min(links) >= phi_cracking
    unit: mm
    remedy: {fr: Prendre des cadres plus gros., en: Use thicker links.}
    mend: [links]
    examples:
      - {type: tie, given: {cracking: FP, links: HA6}, expect: pass, ratio: 1}
      - {type: tie, given: {cracking: FTP, links: HA6}, expect: fail, ratio: 1.3333}
      - {type: tie, given: {cracking: FPP, links: HA5}, expect: not_applicable}
      - {type: tie, given: {cracking: FP, links: none}, expect: not_applicable}
