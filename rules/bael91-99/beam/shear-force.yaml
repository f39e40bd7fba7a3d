# The shear force and its conventional stress.
for: shear_force
inputs:
  Vu:
    label: {fr: effort tranchant ultime, en: ultimate shear force}
    help: {fr: De signe quelconque., en: Of either sign.}
    symbol: V_u
    unit: kN
    range: [-50000 kN, 50000 kN]
    aliases: [V ELU, VEd, effort tranchant, tranchant, shear force]

quantities:
  tau_u:
    label: {fr: contrainte tangente conventionnelle, en: conventional shear stress}
    symbol: τ_u
    unit: MPa
    article: "A.5.1,1"
    sourcing: S
    formula: abs(Vu)/(b0*d)
    aliases: [τ, τu, tau]
