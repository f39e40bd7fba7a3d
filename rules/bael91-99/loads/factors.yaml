# Combination factors, common to axial forces, line loads and area loads.
for: load_factors

inputs:
  psi_0:
    label: {fr: coefficient de combinaison des actions d'accompagnement, en: combination factor of the accompanying actions}
    help: {fr: "Un par action Qi, ou un seul pour toutes (annexe D).", en: "One for each action Qi, or one for all (annex D)."}
    symbol: ψ_0
    aliases: [ψ0]
    list: true
    range: [0, 1]
  psi_1:
    label: {fr: coefficient de valeur fréquente de l'action de base, en: frequent-value factor of the leading action}
    help: {fr: En situation accidentelle (annexe D)., en: In an accidental situation (annex D).}
    symbol: ψ_1
    aliases: [ψ1]
    range: [0, 1]
  psi_2:
    label:
      fr: coefficient de valeur quasi permanente des actions d'accompagnement
      en: quasi-permanent factor of the accompanying actions
    help: {fr: "Un par action Qi, ou un seul pour toutes (annexe D).", en: "One for each action Qi, or one for all (annex D)."}
    symbol: ψ_2
    aliases: [ψ2]
    list: true
    range: [0, 1]

constraints:
  accidental_action:
    when: given(FA)
    require: situation == "accidental" or FA == 0
    field: FA
    message:
      fr: "Une action accidentelle demande « situation: accidental » ; la combinaison fondamentale se vérifie à part."
      en: "An accidental action needs 'situation: accidental'; check the fundamental combination separately."
  one_psi_0_each:
    when: given(Qi) and given(psi_0)
    require: size(psi_0) == 1 or size(psi_0) == size(Qi)
    field: psi_0
    message: {fr: "Donner un ψ0 par action Qi, ou un seul pour toutes.", en: "Give one ψ0 for each action Qi, or one for all."}
  one_psi_2_each:
    when: given(Qi) and given(psi_2)
    require: size(psi_2) == 1 or size(psi_2) == size(Qi)
    field: psi_2
    message: {fr: "Donner un ψ2 par action Qi, ou un seul pour toutes.", en: "Give one ψ2 for each action Qi, or one for all."}

quantities:
  gamma_Qi:
    label: {fr: coefficient des actions d'accompagnement, en: partial factor on accompanying actions}
    symbol: γ_Qi
    when: given(Qi)
    formula: "1.3"
    article: "A.3.3,21"
    sourcing: S
