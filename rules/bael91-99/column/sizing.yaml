# The section that a target slenderness and the load call for.
for: column

inputs:
  slenderness_target:
    label: {fr: élancement visé, en: target slenderness}
    help:
      fr: Donne le prédimensionnement de la section. À 35 ou moins, toutes les barres comptent.
      en: Gives a first size for the section. At 35 or less, every bar counts.
    symbol: λ_0
    aliases: [élancement visé, λ visé]
    range: [5, 70]

quantities:
  side_slender:
    label: {fr: petit côté donnant l'élancement visé, en: smaller side that gives the target slenderness}
    symbol: a_λ
    formula: sqrt(12)*lf/slenderness_target
    unit: cm
  diameter_slender:
    label: {fr: diamètre donnant l'élancement visé, en: diameter that gives the target slenderness}
    symbol: D_λ
    aliases: [D1]
    formula: 4*lf/slenderness_target
    unit: cm
  Br_req:
    label: {fr: section réduite qui porte la charge sans acier, en: reduced section that carries the load without steel}
    symbol: B_r,req
    when: Nu >= 0
    formula: Nu/(target.alpha*f_column)
    unit: cm2
    article: "B.8.4,1"
    sourcing: S
  side_req:
    label: {fr: côté du carré qui porte la charge sans acier, en: side of the square that carries the load without steel}
    symbol: a_N
    formula: sqrt(Br_req) + 2*cm
    unit: cm
  b_req:
    label: {fr: autre côté qui porte la charge sans acier, en: other side that carries the load without steel}
    symbol: b_N
    note:
      fr: Pour le côté a s'il est donné, sinon pour celui de l'élancement visé.
      en: For side a where it is given, otherwise for that of the target slenderness.
    when: known(a) or side_slender > 2*cm
    formula: Br_req/(a - 2*cm) + 2*cm if known(a) else Br_req/(side_slender - 2*cm) + 2*cm
    unit: cm
  diameter_req:
    label: {fr: diamètre qui porte la charge sans acier, en: diameter that carries the load without steel}
    symbol: D_N
    aliases: [D2]
    formula: sqrt(4*Br_req/pi) + 2*cm
    unit: cm
