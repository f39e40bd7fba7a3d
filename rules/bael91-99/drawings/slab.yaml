for: slab
drawing:
  section:
    shape: rectangle
    title: {fr: "Coupe sur 1 m, aciers de travée et chapeaux", en: "Section over 1 m, span and top bars"}
    width: 1*m
    height: h
    cover: cover
    bottom: {bars: bars_x, area: As_x, depth: d, across: bars_y}
    top: {bars: bars_top, area: As_top, depth: h - d_top}
