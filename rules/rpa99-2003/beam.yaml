# Size, steel and links of a frame beam. The width of a T beam is that of its web.
for: beam
uses: [rpa_zone, rpa_nodal]

inputs:
  column_width:
    label: {fr: largeur du poteau d'appui, en: width of the supporting column}
    help: {fr: "Utile seulement pour une poutre plus large que 1,5 h.", en: Needed only for a beam wider than 1.5 h.}
    symbol: b_1
    unit: cm
    range: [10 cm, 500 cm]
    aliases: [largeur poteau, largeur du poteau]

quantities:
  b_max_rpa:
    label: {fr: largeur maximale de la poutre, en: largest width of the beam}
    symbol: b_max
    unit: cm
    article: "7.5.1"
    sourcing: S
    formula: 1.5*h + column_width if given(column_width) or b0 > 1.5*h else 1.5*h
  As_faces:
    label: {fr: acier des deux faces, en: steel on both faces}
    symbol: A_s,tot
    unit: cm2
    formula: As + Asc
  As_min_rpa:
    label: {fr: section minimale des deux faces, en: least steel on both faces}
    symbol: A_min,RPA
    unit: cm2
    article: "7.5.2.1"
    sourcing: C
    formula: 0.005*b0*h
    aliases: [Amin RPA]
  As_max_rpa:
    label: {fr: section maximale des deux faces en zone courante, en: most steel on both faces away from laps}
    symbol: A_max,RPA
    unit: cm2
    article: "7.5.2.1"
    sourcing: R
    formula: 0.04*b0*h
    aliases: [Amax RPA]
  At_min_rpa:
    label: {fr: section minimale d'un cours, en: least area of one set of links}
    symbol: A_t,min
    unit: cm2
    article: "7.5.2.2"
    sourcing: S
    formula: 0.003*st*b0
  st_nodal_max:
    label: {fr: espacement maximal en zone nodale, en: largest spacing in the nodal zone}
    symbol: s_t,nodal,max
    unit: cm
    article: "7.5.2.2"
    sourcing: S
    formula: min(h/4, 12*diameter_min(together(bars, bars_c)))
  st_max_rpa:
    label: {fr: espacement maximal en zone courante, en: largest spacing outside the nodal zone}
    symbol: s_t,max,RPA
    unit: cm
    article: "7.5.2.2"
    sourcing: S
    formula: h/2

example_defaults: {type: beam, b: 30 cm, h: 40 cm, Mu: 50 kN.m, bars: 3HA14}
checks:
  rpa.beam_size:
    title: {fr: Coffrage de la poutre, en: Size of the beam}
    article: "7.5.1"
    sourcing: S
    require: b0 >= 20*cm and h >= 30*cm and h <= 4*b0 and b0 <= b_max_rpa
    remedy:
      fr: Prendre au moins 20 × 30 cm, avec h ≤ 4 b et b ≤ 1,5 h + la largeur du poteau.
      en: Use at least 20 × 30 cm, with h ≤ 4 b and b ≤ 1.5 h + the column's width.
    mend: [b, b0, h]
    examples:
      - {given: {b: 20 cm, h: 30 cm}, expect: pass, ratio: 1, values: {b_max_rpa: 45 cm}}
      - {given: {b: 60 cm, b0: 19.5 cm}, expect: fail, ratio: 1.0256}
      - {given: {h: 29 cm}, expect: fail, ratio: 1.0345}
      - {given: {h: 123 cm}, expect: fail, ratio: 1.025}
      - {given: {b: 60 cm}, expect: pass}
      - {given: {b: 61 cm}, expect: missing}
      - {given: {b: 92 cm, column_width: 30 cm}, expect: fail, values: {b_max_rpa: 90 cm}}
  rpa.beam_steel:
    title: {fr: Pourcentage d'acier de la poutre, en: Steel ratio of the beam}
    article: "7.5.2.1"
    sourcing: C, R
    note: {fr: Le maximum de 4 % est cité de mémoire., en: The maximum of 4 % is recalled.}
    require: As_min_rpa <= As_faces <= As_max_rpa
    remedy:
      fr: Donner les barres des deux faces, et garder leur total entre 0,5 % et 4 % de la section.
      en: Give the bars of both faces, and keep their total between 0.5 % and 4 % of the section.
    mend: [bars, bars_c]
    examples:
      - {given: {bars_c: 2HA10}, expect: pass, values: {As_faces: 6.189 cm2, As_min_rpa: 6 cm2, As_max_rpa: 48 cm2}}
      - {given: {}, expect: fail}
      - {given: {bars: 5HA25, bars_c: 5HA25}, expect: fail}
  rpa.beam_links:
    title: {fr: Section minimale des cadres de la poutre, en: Minimum links in the beam}
    article: "7.5.2.2"
    sourcing: S
    require: area(links) >= At_min_rpa
    unit: cm2
    remedy: {fr: Resserrer les cours ou ajouter des brins., en: Close up the links or add legs.}
    mend: [st, links]
    examples:
      - {given: {links: 2HA8, st: 11 cm}, expect: pass, values: {At_min_rpa: 0.99 cm2}}
      - {given: {links: 2HA8, st: 12 cm}, expect: fail}
  rpa.beam_nodal_spacing:
    title: {fr: Espacement des cadres en zone nodale, en: Spacing of the links in the nodal zone}
    article: "7.5.2.2"
    sourcing: S
    require: st_nodal <= st_nodal_max
    remedy: {fr: Resserrer les cours près des poteaux., en: Close up the links next to the columns.}
    mend: [st_nodal]
    examples:
      - {given: {st_nodal: 10 cm}, expect: pass, ratio: 1}
      - {given: {st_nodal: 15 cm, h: 70 cm, bars_c: 2HA12}, expect: fail, values: {st_nodal_max: 14.4 cm}}
      - {given: {st: 10 cm}, expect: missing}
  rpa.beam_spacing:
    title: {fr: Espacement des cadres en zone courante, en: Spacing of the links outside the nodal zone}
    article: "7.5.2.2"
    sourcing: S
    require: st <= st_max_rpa
    remedy: {fr: Resserrer les cours., en: Close up the links.}
    mend: [st]
    examples:
      - {given: {st: 20 cm}, expect: pass, ratio: 1}
      - {given: {st: 21 cm}, expect: fail}
