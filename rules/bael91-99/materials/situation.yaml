# The design situation and the partial factors on actions.
for: materials

inputs:
  situation:
    label: {fr: situation de calcul, en: design situation}
    aliases: [situation de calcul]
    choices:
      fundamental:
        label: {fr: fondamentale, en: fundamental}
        aliases: [fondamentale, durable, courante, transitoire]
      accidental:
        label: {fr: accidentelle, en: accidental}
        aliases: [accidentelle, sismique, séisme, seismic]
    default: fundamental
  gamma_Q:
    label: {fr: coefficient de l'action variable de base, en: partial factor on the leading variable action}
    help:
      fr: 1,35 pour la température, les charges étroitement bornées et les bâtiments agricoles peu occupés.
      en: 1.35 for temperature, closely bounded loads and seldom occupied farm buildings.
    symbol: γ_Q1
    aliases: [γQ1, γQ, gamma_Q1]
    range: [1.35, 2]
    default: 1.5
    article: "A.3.3,21"
    sourcing: S

quantities:
  gamma_G:
    label: {fr: coefficient des actions permanentes défavorables, en: partial factor on adverse permanent actions}
    symbol: γ_G
    formula: "1.35"
    valid: situation == "fundamental"
    reason:
      fr: La combinaison fondamentale ne vaut pas en situation accidentelle ; donner les sollicitations de calcul.
      en: The fundamental combination does not hold in an accidental situation; give the design forces.
    article: "A.3.3,21"
    sourcing: S
