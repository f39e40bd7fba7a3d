# The increase of a column's load for the continuity of the spans that it carries.
for: [column, takedown]

inputs:
  continuity:
    label: {fr: majoration pour continuité des travées, en: increase for the continuity of the spans}
    help:
      fr: Sur G et Q. 1,15 pour le poteau central de deux travées ; 1,10 près d'une rive, à partir de trois travées.
      en: On G and Q. 1.15 for the middle column of two spans; 1.10 next to an end, from three spans on.
    symbol: k_c
    aliases: [continuité, majoration]
    range: [1, 1.5]
    default: 1
    article: "B.8.1,1"
    sourcing: S
