# A rectangle or T with bars on two faces. Depths run from the compressed face, so a hogging section is turned.
for: [beam, joist, cross_section]
drawing:
  section:
    shape: rectangle
    title: {fr: Section transversale, en: Cross-section}
    width: b
    height: h
    web: b0
    flange: h0
    cover: cover
    links: links
    spacing: st
    turned: hogging
    bottom: {bars: bars, area: As, depth: d, layers: layers}
    top: {bars: bars_c, area: Asc, depth: d_c}
