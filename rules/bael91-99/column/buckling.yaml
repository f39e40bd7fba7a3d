# Slenderness and the reduction factor for buckling.
for: buckling

quantities:
  slenderness:
    label: {fr: élancement, en: slenderness}
    symbol: λ
    aliases: [λ, lambda, élancement]
    formula: lf/i_min
    article: "B.8.4,1"
    sourcing: S
  alpha_0:
    label: {fr: coefficient de flambement pour un chargement après 90 jours, en: buckling factor for loading after 90 days}
    symbol: α_0
    formula: 0.85/(1 + 0.2*(slenderness/35)**2) if slenderness <= 50 else 0.6*(50/slenderness)**2
    valid: slenderness <= 70
    reason:
      fr: La méthode forfaitaire s'arrête à λ = 70 ; au-delà, il faut un calcul au flambement en flexion composée.
      en: The simplified method stops at λ = 70; beyond it, a second-order analysis is needed.
    article: "B.8.4,1"
    sourcing: S
  alpha:
    label: {fr: coefficient de flambement, en: buckling factor}
    symbol: α
    aliases: [α]
    formula: alpha_0/k_age
    article: "B.8.4,1"
    sourcing: S
