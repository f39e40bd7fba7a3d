# One branch of the interaction curve: the moment about mid-depth at which the section fails under Nu.
# Pivots A and B are ranked by the depth of the neutral axis. Pivot C is ranked by `drop`, the share of
# 2 ‰ that the far face lacks: 1 with the neutral axis on that face, 0 in uniform compression.
for: interaction_branch
uses: [oriented_section]

functions:
  stress_ab:
    label: {fr: "contrainte de l'acier, pivots A et B", en: "steel stress, pivots A and B"}
    symbol: σ_AB
    of: {y_n: cm, y_i: cm}
    unit: MPa
    formula: max(-fsu, min(fsu, Es*(y_n - y_i)/max(y_n/0.0035, (d_far - y_n)/0.01)))
  block_depth:
    label: {fr: hauteur du diagramme rectangulaire, en: depth of the stress block}
    symbol: a
    of: {y_n: cm}
    unit: cm
    formula: max(0.8*y_n, 0)
  force_ab:
    label: {fr: "effort normal résistant, pivots A et B", en: "resisting axial force, pivots A and B"}
    symbol: N_AB
    of: {y_n: cm}
    unit: kN
    formula: fbu*area_within(block_depth(y_n)) + A_far*stress_ab(y_n, d_far) + A_near*stress_ab(y_n, d_near)
  moment_ab:
    label: {fr: "moment résistant, pivots A et B", en: "resisting moment, pivots A and B"}
    symbol: M_AB
    of: {y_n: cm}
    unit: kN.m
    formula: >-
      fbu*(area_within(block_depth(y_n))*h/2 - moment_within(block_depth(y_n)))
      + A_far*stress_ab(y_n, d_far)*(h/2 - d_far) + A_near*stress_ab(y_n, d_near)*(h/2 - d_near)
  below_c:
    label: {fr: profondeur relative sous le pivot C, en: relative depth below pivot C}
    symbol: u
    of: {y_i: cm}
    unit: ""
    formula: (y_i - d_pivot)/(h - d_pivot)
  parabola_width:
    label: {fr: largeur moyenne pondérée par la parabole, en: mean width weighted by the parabola}
    symbol: b_p
    of: {k: ""}
    unit: cm
    formula: (b0 + (b - b0)*(max(below_c(d_flange + h_flange), 0)**k - max(below_c(d_flange), 0)**k))/k
  stress_c:
    label: {fr: "contrainte de l'acier, pivot C", en: "steel stress, pivot C"}
    symbol: σ_C
    of: {delta: "", y_i: cm}
    unit: MPa
    formula: min(fsu, Es*epsilon_c*(1 - delta*below_c(y_i)))
  force_c:
    label: {fr: "effort normal résistant, pivot C", en: "resisting axial force, pivot C"}
    symbol: N_C
    of: {delta: ""}
    unit: kN
    formula: fbu*B_gross - delta**2*N_parabola + A_far*stress_c(delta, d_far) + A_near*stress_c(delta, d_near)
  moment_c:
    label: {fr: "moment résistant, pivot C", en: "resisting moment, pivot C"}
    symbol: M_C
    of: {delta: ""}
    unit: kN.m
    formula: >-
      fbu*(B_gross*h/2 - moment_within(h)) + delta**2*M_parabola
      + A_far*stress_c(delta, d_far)*(h/2 - d_far) + A_near*stress_c(delta, d_near)*(h/2 - d_near)

quantities:
  N_block:
    label: {fr: effort normal au dernier diagramme du pivot B, en: axial force at the last diagram of pivot B}
    symbol: N_B
    unit: kN
    formula: force_ab(h)
  wholly_compressed:
    label: {fr: section entièrement comprimée à la rupture, en: section wholly compressed at failure}
    formula: Nu >= N_block
  y_u:
    label: {fr: axe neutre à la rupture, en: neutral axis at failure}
    symbol: y_u
    unit: cm
    article: "A.4.3,3"
    sourcing: S
    when: axial_within and not wholly_compressed
    formula: root(force_ab(y_n) - Nu, y_n, -h, h) if Nu > Nrd_min else -h
  N_parabola:
    label: {fr: effort que la parabole retire au rectangle plein, en: force that the parabola takes off the full rectangle}
    symbol: ΔN
    unit: kN
    when: wholly_compressed
    formula: fbu*(h - d_pivot)*parabola_width(3)
  M_parabola:
    label: {fr: moment de cet effort à mi-hauteur, en: moment of that force about mid-depth}
    symbol: ΔM
    unit: kN.m
    when: wholly_compressed
    formula: fbu*(h - d_pivot)**2*parabola_width(4) - N_parabola*(h/2 - d_pivot)
  N_first:
    label: {fr: effort normal au premier diagramme du pivot C, en: axial force at the first diagram of pivot C}
    symbol: N_C1
    unit: kN
    when: wholly_compressed
    formula: force_c(1)
  drop_u:
    label: {fr: part de 2 ‰ qui manque à la fibre la moins comprimée, en: share of 2 ‰ that the less compressed face lacks}
    symbol: δ_u
    article: "A.4.3,3"
    sourcing: S
    when: axial_within and wholly_compressed and Nu > N_first
    formula: root(force_c(delta) - Nu, delta, 0, 1) if Nu < Nrd_max else 0
  M_failure:
    label: {fr: moment de rupture sous Nu, en: moment at failure under Nu}
    symbol: M_R
    unit: kN.m
    article: "A.4.3"
    sourcing: S
    note:
      fr: >-
        Diagramme rectangulaire aux pivots A et B, parabole-rectangle au pivot C. Les deux diffèrent d'environ 1 %
        quand l'axe neutre atteint le bord de la section ; une droite les raccorde.
      en: >-
        Stress block at pivots A and B, parabola-rectangle at pivot C. The two differ by about 1 % when the
        neutral axis reaches the edge of the section; a straight line joins them.
    valid: axial_within
    reason:
      fr: L'effort normal dépasse à lui seul la résistance de la section.
      en: The axial force alone exceeds the resistance of the section.
    formula: >-
      moment_ab(y_u) if not wholly_compressed
      else moment_c(drop_u) if Nu > N_first
      else moment_ab(h) + (moment_c(1) - moment_ab(h))*(Nu - N_block)/(N_first - N_block)
