for: [strip, balcony, parapet]
drawing:
  section:
    shape: rectangle
    title: {fr: Coupe sur une bande de 1 m, en: Section of a 1 m strip}
    width: b
    height: h
    cover: cover
    turned: hogging
    bottom: {bars: bars, area: As, depth: d, across: bars_y}
    top: {bars: bars_c, area: Asc, depth: d_c}
