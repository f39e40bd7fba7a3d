# Reinforcing steel: design strength, limit of yielding and bond. The type defines `main_bars`.
for: materials

inputs:
  fe:
    label: {fr: limite d'élasticité de l'acier, en: yield strength of the steel}
    symbol: f_e
    aliases: [acier, nuance, FeE, limite élastique, steel]
    unit: MPa
    range: [200 MPa, 700 MPa]
  surface:
    label: {fr: type d'acier, en: bar surface}
    help:
      fr: Par défaut, RL si les barres sont notées ainsi ou si fe < 400 MPa ; sinon HA.
      en: By default RL if the bars are marked so or fe < 400 MPa; otherwise HA.
    aliases: [type d'acier, adhérence]
    choices:
      HA: {label: {fr: haute adhérence, en: ribbed}, aliases: [haute adhérence, ribbed]}
      RL: {label: {fr: rond lisse, en: plain}, aliases: [rond lisse, ronds lisses, lisse, plain]}
    default: '"RL" if fe < 400*MPa or (known(main_bars) and is_plain(main_bars)) else "HA"'
    ask: sources

constraints:
  plain_bars:
    when: given(surface) and surface == "HA"
    require: not is_plain(main_bars)
    field: surface
    message:
      fr: Les barres sont notées comme des ronds lisses, mais le type d'acier est HA.
      en: The bars are marked as plain, but the surface is HA.

functions:
  bond_length:
    label: {fr: longueur de scellement droit d'une barre, en: straight anchorage length of a bar}
    symbol: l_s
    of: {phi: mm}
    formula: phi*fe/(4*tau_su)
    unit: cm

quantities:
  Es:
    label: {fr: module d'élasticité de l'acier, en: modulus of the steel}
    symbol: E_s
    formula: 200000*MPa
    unit: MPa
    article: "A.2.2,1"
    sourcing: S
  n:
    label: {fr: coefficient d'équivalence, en: modular ratio}
    symbol: n
    formula: "15"
    article: "A.4.5,1"
    sourcing: S
  gamma_s:
    label: {fr: coefficient de sécurité de l'acier, en: partial factor for steel}
    symbol: γ_s
    aliases: [γs]
    formula: 1 if situation == "accidental" else 1.15
    article: "A.4.3,2"
    sourcing: S
  fsu:
    label: {fr: résistance de calcul de l'acier, en: design strength of the steel}
    symbol: f_su
    aliases: [fed]
    formula: fe/gamma_s
    unit: MPa
    article: "A.4.3,2"
    sourcing: S
  epsilon_l:
    label: {fr: allongement de l'acier à la limite élastique, en: yield strain of the steel}
    symbol: ε_l
    aliases: [εl, εe]
    formula: fsu/Es
    article: "A.2.2,2"
    sourcing: S
  alpha_l:
    label: {fr: hauteur relative limite de l'axe neutre, en: limiting relative depth of the neutral axis}
    symbol: α_l
    aliases: [αl, α lim]
    formula: 0.0035/(0.0035 + epsilon_l)
    article: "A.4.3,3"
    sourcing: S
  mu_l:
    label: {fr: moment réduit limite, en: limiting reduced moment}
    symbol: μ_l
    aliases: [μl, μ lim]
    formula: 0.8*alpha_l*(1 - 0.4*alpha_l)
    article: "A.4.3,3"
    sourcing: S
  phi_main:
    label: {fr: plus gros diamètre des barres principales, en: largest diameter of the main bars}
    symbol: φ_l,max
    formula: diameter_max(main_bars)
    unit: mm
  phi_main_min:
    label: {fr: plus petit diamètre des barres principales, en: smallest diameter of the main bars}
    symbol: φ_l,min
    formula: diameter_min(main_bars)
    unit: mm
  psi_s:
    label: {fr: coefficient de scellement, en: bond coefficient}
    symbol: ψ_s
    aliases: [ψs]
    formula: 1.5 if surface == "HA" else 1
    article: "A.6.1,21"
    sourcing: S
  tau_su:
    label: {fr: contrainte limite d'adhérence, en: ultimate bond stress}
    symbol: τ_su
    aliases: [τsu]
    formula: 0.6*psi_s**2*ft28
    unit: MPa
    article: "A.6.1,21"
    sourcing: S
  ls:
    label: {fr: longueur de scellement droit, en: straight anchorage length}
    symbol: l_s
    aliases: [longueur de scellement]
    formula: bond_length(phi_main)
    unit: cm
    article: "A.6.1,221"
    sourcing: S
