# Cover to the bars. The type defines `phi_outer`, the thickness of what lies outside the main bars.
for: detailing

inputs:
  protected:
    label: {fr: armatures ou béton protégés en milieu marin, en: bars or concrete protected in a marine exposure}
    aliases: [protégé, protection]
    kind: boolean
    default: false
    when: exposure == "marine"
  bundle:
    label: {fr: nombre de barres accolées dans la largeur d'un paquet, en: number of bars side by side in a bundle}
    symbol: n_p
    aliases: [paquet]
    integer: true
    range: [1, 3]
    default: 1

quantities:
  cover_min:
    label: {fr: enrobage minimal selon l'exposition, en: least cover for the exposure}
    symbol: c_min
    formula: >-
      1*cm if exposure == "indoor"
      else (2*cm if fc28 > 40*MPa else 3*cm) if exposure == "weather"
      else (3*cm if protected else 5*cm)
    unit: cm
    article: A.7.1
    sourcing: S
  cover_main:
    label: {fr: enrobage des barres principales, en: cover to the main bars}
    symbol: c_l
    formula: cover + phi_outer
    unit: cm
  bundle_width:
    label: {fr: largeur d'une barre ou d'un paquet, en: width of a bar or bundle}
    symbol: a_p
    formula: bundle*phi_main
    unit: cm
  width_covered:
    label: {fr: plus grande largeur de barre ou de paquet à enrober, en: widest bar or bundle to cover}
    symbol: a_p,max
    formula: bundle_width
    unit: cm

checks:
  cover.exposure:
    title: {fr: Enrobage selon l'exposition, en: Cover for the exposure}
    article: A.7.1
    sourcing: S
    require: cover >= cover_min
    remedy: {fr: Augmenter l'enrobage., en: Increase the cover.}
    mend: [cover]
    examples:
      - {given: {cracking: FPP, cover: 1 cm}, expect: pass, ratio: 1, values: {exposure: indoor}}
      - {given: {cracking: FP, fc28: 40 MPa, cover: 2.5 cm}, expect: fail, ratio: 1.2, values: {exposure: weather}}
      - {given: {cracking: FP, fc28: 41 MPa, cover: 2.5 cm}, expect: pass, ratio: 0.8}
      - {given: {cracking: FTP, cover: 4 cm}, expect: fail, ratio: 1.25, values: {exposure: marine}}
      - {given: {cracking: FPP, exposure: marine, protected: true, cover: 4 cm}, expect: pass, ratio: 0.75}
      - {given: {cover: 4 cm}, expect: missing}
  cover.bar:
    title: {fr: Enrobage au moins égal au diamètre, en: Cover at least the bar diameter}
    article: "A.7.2,4"
    sourcing: S
    require: >-
      cover_main >= width_covered and cover >= phi_outer if known(phi_outer) or cover < width_covered
      else cover >= width_covered
    unit: cm
    remedy: {fr: Augmenter l'enrobage ou prendre des barres plus fines., en: Increase the cover or use thinner bars.}
    mend: [cover]
    examples:
      - {given: {bars: 4HA20+2HA12, links: HA6, cover: 1.5 cm}, expect: pass, ratio: 0.95238}
      - {given: {bars: 4HA25, links: HA8, cover: 1.5 cm}, expect: fail, ratio: 1.087}
      - {given: {bars: 8HA16, bundle: 2, links: HA6, cover: 2.5 cm}, expect: fail, ratio: 1.0323}
      - {given: {bars: 4HA12, links: HA12, cover: 1 cm}, expect: fail, ratio: 1.2}
      - {type: column, given: {bars: 4HA20, cover: 2 cm}, expect: pass, ratio: 1}
      - {type: column, given: {bars: 4HA25, cover: 2 cm}, expect: missing}

example_defaults: {type: tie}
