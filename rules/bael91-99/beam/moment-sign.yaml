# A support moment typed as a magnitude would count the flange and the bottom bars, which is unsafe.
for: beam_rules
example_defaults: {type: beam, b: 65 cm, b0: 12 cm, at: cantilever}
checks:
  beam.moment_sign:
    title: {fr: Signe du moment sur appui, en: Sign of the support moment}
    article: "A.4.3"
    sourcing: R
    note:
      fr: Garde-fou propre à ce recueil. Un moment positif sur appui est possible, par exemple sous séisme.
      en: This pack's own safeguard. A positive moment at a support can be real, as in an earthquake.
    severity: advice
    when: given(at) and given(Mu) and at in ("cantilever", "inner_support") and (tee or known(bottom))
    require: hogging or Mu == 0
    remedy:
      fr: Donner un moment négatif s'il tend la fibre supérieure.
      en: Give the moment as negative if it puts the top face in tension.
    examples:
      - {given: {Mu: -8 kN.m}, expect: pass}
      - {given: {Mu: 8 kN.m}, expect: fail}
      - {given: {Mu: 8 kN.m, b0: ~, bottom: 3HA12, at: inner_support}, expect: fail}
      - {given: {Mu: 8 kN.m, b0: ~}, expect: not_applicable}
