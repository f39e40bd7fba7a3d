# The bending moments, and the face that their sign puts in tension.
for: bending_moments
inputs:
  Mu:
    label: {fr: moment ultime, en: ultimate moment}
    help:
      fr: Positif s'il tend la fibre inférieure, négatif s'il tend la fibre supérieure (sur appui).
      en: Positive when sagging, negative when hogging (over a support).
    symbol: M_u
    unit: kN.m
    range: [-100000 kN.m, 100000 kN.m]
    aliases: [M ELU, moment ELU, moment ultime, MEd, ultimate moment]
  Mser:
    label: {fr: moment de service, en: service moment}
    help: {fr: Même convention de signe que Mu., en: Same sign convention as Mu.}
    symbol: M_ser
    unit: kN.m
    range: [-100000 kN.m, 100000 kN.m]
    aliases: [Ms, M ELS, moment ELS, moment de service, service moment]

quantities:
  hogging:
    label: {fr: fibre supérieure tendue, en: top face in tension}
    note:
      fr: Le signe de Mu décide ; celui de Mser quand Mu est nul ou absent.
      en: The sign of Mu decides; that of Mser when Mu is zero or left out.
    formula: Mser < 0 if known(Mser) and not (known(Mu) and Mu != 0) else Mu < 0
  simple_bending:
    label: {fr: flexion simple, en: bending alone}
    formula: "true"
