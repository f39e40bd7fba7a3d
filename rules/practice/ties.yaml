# Links of a member in tension.
for: tie

example_defaults: {type: tie, a: 20 cm, b: 25 cm}
checks:
  practice.tie_links:
    title: {fr: Diamètre des cadres d'un tirant, en: Link diameter in a tie}
    article: &sizing Prédimensionnement
    sourcing: S
    severity: advice
    require: phi_t >= max(0.3*phi_main, 6*mm)
    remedy: {fr: Prendre des cadres plus gros., en: Use thicker links.}
    mend: [links]
    examples:
      - {given: {bars: 4HA16, links: HA6}, expect: pass, ratio: 1}
      - {given: {bars: 4HA25, links: HA6}, expect: fail, ratio: 1.25}
  practice.tie_link_spacing:
    title: {fr: Espacement des cadres d'un tirant, en: Link spacing in a tie}
    article: *sizing
    sourcing: S
    severity: advice
    require: st <= min(40*cm, side_min + 10*cm)
    remedy: {fr: Resserrer les cadres., en: Bring the links closer together.}
    mend: [st]
    examples:
      - {given: {st: 30 cm}, expect: pass, ratio: 1}
      - {given: {st: 45 cm, a: 40 cm, b: 40 cm}, expect: fail, ratio: 1.125}
