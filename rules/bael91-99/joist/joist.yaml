# The joist of a block floor: a T beam with a deflection waiver of its own.
types:
  joist:
    label: {fr: poutrelle, en: joist}
    aliases: [poutrelle, poutrelles, nervure]

for: joist
uses:
  - beam_rules
  - group: bending
    as: heel
    label: {fr: talon avant coulage, en: heel before casting}
    when: given(heel_h) and at == "span"
    only: [bending.elu]
    bind:
      b: heel_b
      b0: heel_b
      h0: heel_h
      h: heel_h
      d: heel_d
      Mu: Mu_heel
      Mser: 0*Mu_heel
      bars: bars_heel
      bottom: bars_heel
      top: no_bars
      bars_c: no_bars

inputs:
  b0:
    replaces: true
    help: {fr: Largeur de la nervure., en: Width of the rib.}

quantities:
  depth_ratio_min:
    replaces: true
    formula: 1/22.5
  depth_ratio_moment:
    replaces: true
    formula: abs(Mser)/(15*M0)
  rho_s_max:
    replaces: true
    formula: 3.6*MPa/fe
  deflection_waived:
    replaces: true
    article: "B.6.8,424"
