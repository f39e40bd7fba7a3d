# Thickness of a solid floor for fire and for sound.
for: [slab, strip]

inputs:
  fire:
    label: {fr: durée coupe-feu demandée, en: fire resistance required}
    symbol: t_CF
    aliases: [feu, coupe-feu, CF]
    unit: hour
    range: [0.25 hour, 6 hour]
  sound:
    label: {fr: isolation acoustique demandée, en: sound insulation required}
    aliases: [acoustique, isolation acoustique]
    choices:
      airborne: {label: {fr: bruits aériens, en: airborne sound}, aliases: [aérien, aériens, bruits aériens]}
      impact: {label: {fr: bruits d'impact, en: impact sound}, aliases: [chocs, bruits d'impact]}

quantities:
  h_fire:
    label: {fr: épaisseur conseillée pour le feu, en: thickness advised for fire}
    symbol: h_feu
    when: given(fire)
    formula: 7*cm if fire <= 1*hour else 11*cm if fire <= 2*hour else 17.5*cm
    unit: cm
    valid: fire <= 4*hour
    reason: {fr: Les épaisseurs usuelles s'arrêtent à 4 heures., en: The usual thicknesses stop at 4 hours.}
    sourcing: S
  mass_sound:
    label: {fr: masse surfacique conseillée, en: mass advised for a square metre}
    symbol: M_min
    when: given(sound)
    formula: 350*kg/m2 if sound == "airborne" else 400*kg/m2
    unit: kg/m2
    sourcing: S
  h_sound:
    label: {fr: épaisseur conseillée pour l'acoustique, en: thickness advised for sound}
    symbol: h_ac
    when: given(sound)
    formula: mass_sound/(2500*kg/m3)
    unit: cm

example_defaults: {type: slab, h: 15 cm}
checks:
  practice.fire:
    title: {fr: Épaisseur pour la résistance au feu, en: Thickness for fire resistance}
    article: &sizing Prédimensionnement
    sourcing: S
    note: {fr: Ne remplace pas une justification au feu., en: This does not replace a fire design.}
    severity: advice
    when_given: [fire]
    require: h >= h_fire
    remedy: &thicken {fr: Épaissir la dalle., en: Thicken the slab.}
    mend: [h]
    examples:
      - {given: {fire: 1 hour}, expect: pass, values: {h_fire: 7 cm}}
      - {given: {fire: 1.03 hour}, expect: pass, values: {h_fire: 11 cm}}
      - {given: {fire: 2 hour}, expect: pass, values: {h_fire: 11 cm}}
      - {given: {fire: 2.05 hour}, expect: fail, ratio: 1.1667}
      - {type: strip, given: {fire: 4 hour}, expect: fail, ratio: 1.1667}
      - {given: {fire: 4.1 hour}, expect: out_of_scope}
      - {given: {}, expect: not_applicable}
  practice.sound:
    title: {fr: Épaisseur pour l'isolation acoustique, en: Thickness for sound insulation}
    article: *sizing
    sourcing: S
    severity: advice
    when_given: [sound]
    require: h >= h_sound
    remedy: *thicken
    mend: [h]
    examples:
      - {given: {sound: airborne}, expect: pass, ratio: 0.93333}
      - {given: {sound: impact}, expect: fail, ratio: 1.0667}
