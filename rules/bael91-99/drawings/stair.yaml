for: stair
drawing:
  section:
    shape: rectangle
    title: {fr: "Coupe de la paillasse sur 1 m, aciers de travée et chapeaux", en: "Section of the waist over 1 m, span and top bars"}
    width: 1*m
    height: h
    cover: cover
    bottom: {bars: bars, area: As, depth: d, across: bars_y}
    top: {bars: bars_top, area: As_top, depth: h - d_top}
