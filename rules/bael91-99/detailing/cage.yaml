# A rectangular or circular section with bars all round it, as in a column or a tie.
for: cage

inputs:
  a:
    label: {fr: côté a de la section, en: side a of the section}
    help: {fr: Les côtés a et b se donnent dans l'ordre que l'on veut., en: Sides a and b may be given in either order.}
    symbol: a
    aliases: [côté a, petit côté, largeur]
    unit: cm
    range: [5 cm, 500 cm]
    step: 5 cm
  b:
    label: {fr: côté b de la section, en: side b of the section}
    symbol: b
    aliases: [côté b, grand côté]
    unit: cm
    range: [5 cm, 500 cm]
    step: 5 cm
  diameter:
    label: {fr: diamètre de la section, en: diameter of the section}
    help: {fr: "Pour une section circulaire, à la place de a et b.", en: "For a circular section, in place of a and b."}
    symbol: D
    aliases: [diamètre]
    unit: cm
    range: [10 cm, 500 cm]
    step: 5 cm
  bars:
    label: {fr: armatures longitudinales, en: longitudinal bars}
    aliases: [armatures, armatures longitudinales, aciers, aciers longitudinaux, barres, ferraillage]
    kind: bars
  As:
    label: {fr: section d'acier longitudinal, en: area of longitudinal steel}
    symbol: A_s
    aliases: [section d'acier, A réelle, A adoptée]
    unit: cm2
    range: [0 cm2, 5000 cm2]
    formula: area(bars)
    ask: sources
    step: 0.1 cm2

constraints:
  one_shape:
    when: circular
    require: not known(a) and not known(b)
    field: diameter
    message: {fr: "Donner soit a et b, soit le diamètre.", en: Give either a and b or the diameter.}
  area_of_bars:
    when: given(As)
    require: abs(As - area(bars)) <= area(bars)/100
    field: As
    message: {fr: As contredit la section des barres., en: As contradicts the area of the bars.}

quantities:
  circular:
    label: {fr: section circulaire, en: circular section}
    formula: given(diameter)
  side_min:
    label: {fr: plus petite dimension de la section, en: least dimension of the section}
    symbol: a_min
    formula: diameter if circular else min(a, b)
    unit: cm
  B_gross:
    label: {fr: aire de la section de béton, en: area of the concrete section}
    symbol: B
    aliases: [section de béton]
    formula: pi*diameter**2/4 if circular else a*b
    unit: cm2
