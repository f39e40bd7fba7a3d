# Each section cuts the bars that run the other way.
for: pad_footing
drawing:
  section:
    shape: rectangle
    title: {fr: Coupe selon la largeur, en: Section along the width}
    width: width
    height: h
    stub: a
    cover: cover
    bottom: {bars: bars_y, across: bars_x}
  long_section:
    shape: rectangle
    title: {fr: Coupe selon la longueur, en: Section along the length}
    width: length
    height: h
    stub: b
    cover: cover
    bottom: {bars: bars_x, depth: d, across: bars_y, across_outside: true}
