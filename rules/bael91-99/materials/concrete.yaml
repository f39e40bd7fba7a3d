# Concrete: strengths, moduli and limit stresses.
for: materials

inputs:
  fc28:
    label: {fr: résistance du béton en compression à 28 jours, en: concrete compressive strength at 28 days}
    symbol: f_c28
    aliases: [béton, résistance béton, résistance du béton, concrete]
    unit: MPa
    range: [10 MPa, 100 MPa]
  age:
    label: {fr: âge du béton, en: age of the concrete}
    help:
      fr: Sert au calcul de fcj. Pour vérifier une section avant 28 jours, saisir ce fcj comme fc28.
      en: Gives fcj. To check a section before 28 days, enter that fcj as fc28.
    symbol: j
    aliases: [âge du béton]
    unit: day
    range: [1 day, 40000 day]
    default: 28 day
  theta:
    label: {fr: coefficient de durée d'application des charges, en: load duration factor}
    help:
      fr: 1 au-delà de 24 heures ; 0,9 de 1 à 24 heures ; 0,85 en deçà d'une heure.
      en: 1 beyond 24 hours; 0.9 from 1 to 24 hours; 0.85 under one hour.
    symbol: θ
    aliases: [θ]
    range: [0.85, 1]
    default: 1
  narrowing:
    label:
      fr: zone comprimée de largeur décroissante vers la fibre extrême
      en: compressed zone narrowing towards the extreme fibre
    aliases: [largeur décroissante]
    kind: boolean
    default: false
  cg:
    label: {fr: dimension du plus gros granulat, en: largest aggregate size}
    symbol: c_g
    aliases: [granulat, Dmax]
    unit: mm
    range: [4 mm, 80 mm]
    default: 25 mm

functions:
  strength_at:
    label: {fr: résistance du béton en compression à j jours, en: concrete compressive strength at j days}
    symbol: f_c
    of: {j: day}
    formula: >-
      fc28 if j >= 28*day
      else fc28*j/(4.76*day + 0.83*j) if fc28 <= 40*MPa
      else fc28*j/(1.40*day + 0.95*j)
    unit: MPa

quantities:
  ft28:
    label: {fr: résistance du béton en traction à 28 jours, en: concrete tensile strength at 28 days}
    symbol: f_t28
    aliases: [ftj]
    formula: 0.6*MPa + 0.06*fc28
    unit: MPa
    valid: fc28 <= 60*MPa
    reason:
      fr: La formule de ft28 ne vaut que pour fc28 ≤ 60 MPa.
      en: The formula for ft28 holds only for fc28 ≤ 60 MPa.
    article: "A.2.1,12"
    sourcing: S
  fcj:
    label: {fr: résistance du béton en compression à j jours, en: concrete compressive strength at j days}
    symbol: f_cj
    formula: strength_at(age)
    unit: MPa
    article: "A.2.1,11"
    sourcing: S
  Ei:
    label: {fr: module de déformation instantanée du béton, en: short-term modulus of the concrete}
    symbol: E_i
    aliases: [Eij, Ei28]
    formula: 11000*MPa*(fc28/MPa)**(1/3)
    unit: MPa
    article: "A.2.1,21"
    sourcing: S
  Ev:
    label: {fr: module de déformation différée du béton, en: long-term modulus of the concrete}
    symbol: E_v
    aliases: [Evj, Ev28]
    formula: 3700*MPa*(fc28/MPa)**(1/3)
    unit: MPa
    article: "A.2.1,22"
    sourcing: S
  gamma_b:
    label: {fr: coefficient de sécurité du béton, en: partial factor for concrete}
    symbol: γ_b
    aliases: [γb]
    formula: 1.15 if situation == "accidental" else 1.5
    article: "A.4.3,41"
    sourcing: S
  fbu:
    label: {fr: résistance de calcul du béton, en: design strength of the concrete}
    symbol: f_bu
    aliases: [fbc]
    formula: 0.80*fc28/(theta*gamma_b) if narrowing else 0.85*fc28/(theta*gamma_b)
    unit: MPa
    valid: age >= 28*day
    reason:
      fr: Les sections sont vérifiées avec fc28. Avant 28 jours, saisir fcj comme fc28.
      en: Sections are checked with fc28. Before 28 days, enter fcj as fc28.
    article: "A.4.3,41"
    sourcing: S
  sigma_bc_lim:
    label: {fr: contrainte limite du béton en service, en: concrete stress limit in service}
    symbol: σ_bc,lim
    aliases: [σbc lim, σbc adm]
    formula: 0.6*fc28
    unit: MPa
    article: "A.4.5,2"
    sourcing: S
