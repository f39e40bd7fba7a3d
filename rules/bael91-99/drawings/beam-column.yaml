# As a bent section, with the bars of its sides.
for: beam_column
drawing:
  section:
    shape: rectangle
    title: {fr: Section transversale, en: Cross-section}
    width: b
    height: h
    cover: cover
    links: links
    spacing: st
    turned: hogging
    bottom: {bars: bars, area: As, depth: d, layers: layers}
    top: {bars: bars_c, area: Asc, depth: d_c, layers: layers}
    sides: bars_side
