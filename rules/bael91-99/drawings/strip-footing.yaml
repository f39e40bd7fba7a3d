for: strip_footing
drawing:
  section:
    shape: rectangle
    title: {fr: Coupe transversale, en: Cross-section}
    width: width
    height: h
    stub: a
    cover: cover
    bottom: {bars: bars_long, area: As_long, depth: d - diameter_max(bars), across: bars, across_outside: true}
