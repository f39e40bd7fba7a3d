for: [column, tie]
drawing:
  section:
    shape: rectangle
    title: {fr: Section transversale, en: Cross-section}
    when: not circular
    width: a
    height: b
    cover: cover
    links: links
    spacing: st
    around: {bars: bars, along_width: bars_a}
  round_section:
    shape: circle
    title: {fr: Section transversale, en: Cross-section}
    when: circular
    diameter: diameter
    cover: cover
    links: links
    spacing: st
    around: {bars: bars}
