# Forces from uniform line loads. A beam in span is then checked at its supports too, as `edge`.
for: beam_rules
inputs:
  k_span:
    label: {fr: part du moment isostatique en travée, en: share of the simply supported moment in span}
    symbol: k_t
    range: [0.3, 1.5]
    when: given(G) or given(Q)
    default: 1
    step: 0.05
    aliases: [kt, coefficient travée]
  k_support:
    label: {fr: part du moment isostatique sur appui, en: share of the simply supported moment at a support}
    symbol: k_a
    range: [0, 1]
    when: given(G) or given(Q)
    default: 0.15
    step: 0.05
    aliases: [ka, coefficient appui]
  G_j:
    label: {fr: charge permanente à la pose des cloisons, en: permanent load when the partitions are built}
    symbol: j
    unit: kN/m
    range: [0 kN/m, 5000 kN/m]
  d_top:
    label: {fr: hauteur utile des chapeaux, en: effective depth of the top bars}
    help: {fr: Pour une poutre donnée par ses charges., en: For a beam that is given by its loads.}
    symbol: d_sup
    unit: cm
    positive: true
    range: [1.5 cm, 600 cm]
    when: edge_checked and (given(d) or layers_top == 1)
    formula: d if given(d) else h - cover - phi_outer - diameter_max(bars_edge)/2
    ask: sources
    step: 1 cm
  layers_top:
    label: {fr: nombre de lits de chapeaux, en: number of layers of top bars}
    symbol: n_lits,a
    help: {fr: Pour une poutre donnée par ses charges., en: For a beam that is given by its loads.}
    integer: true
    range: [1, 8]
    when: edge_checked
    default: 1
  Mu:
    replaces: true
    when: given(G) or given(Q)
    formula: k_moment*M0u
    ask: sources
  Mser:
    replaces: true
    when: from_loads
    formula: k_moment*M0
    ask: sources
  Vu:
    replaces: true
    when: given(G) or given(Q)
    formula: p_elu*span if at == "cantilever" else p_elu*span/2
    ask: sources
  M0:
    replaces: true
    when: given(G) or given(Q)
    formula: p_els*span**2/k_static
    ask: sources
  Mg:
    replaces: true
    when: from_loads and not given(Mser)
    formula: k_moment*(G + Gmin)*span**2/k_static if given(Gmin) else k_moment*G*span**2/k_static
  Mj:
    replaces: true
    when: from_loads and not given(Mser)
    formula: k_moment*G_j*span**2/k_static

quantities:
  from_loads:
    label: {fr: efforts déduits des charges, en: forces derived from the loads}
    formula: (given(G) or given(Q)) and not given(Mu)
  k_static:
    label: {fr: diviseur du moment isostatique, en: divisor of the static moment}
    symbol: k_0
    when: given(G) or given(Q)
    formula: 2 if at == "cantilever" else 8
  M0u:
    label: {fr: moment isostatique ultime, en: ultimate static moment}
    symbol: M_0u
    unit: kN.m
    formula: p_elu*span**2/k_static
  k_moment:
    label: {fr: part du moment isostatique dans cette section, en: share of the static moment at this section}
    symbol: k_M
    when: given(G) or given(Q)
    formula: k_span if at == "span" else -1 if at == "cantilever" else -k_support
  edge_checked:
    label: {fr: chapeaux à vérifier, en: top bars to check}
    formula: from_loads and at == "span" and k_support > 0
  bars_edge:
    label: {fr: chapeaux, en: top bars at the supports}
    when: edge_checked
    formula: bars_c if given(bars_c) and not known(top) else top
  Mu_edge:
    label: {fr: moment ultime sur appui, en: ultimate moment at the supports}
    symbol: M_a,u
    unit: kN.m
    when: edge_checked
    formula: -k_support*M0u
  Mser_edge:
    label: {fr: moment de service sur appui, en: service moment at the supports}
    symbol: M_a,ser
    unit: kN.m
    when: edge_checked
    formula: -k_support*M0
  at_end:
    replaces: true
    formula: at == "end_support" or (from_loads and at == "span")
  bars_support:
    replaces: true
    formula: bars_edge if edge_checked else bars
  M_relief:
    replaces: true
    note:
      fr: Avec bottom et top, un moment positif tend vraiment la fibre inférieure et s'ajoute à l'effort à ancrer.
      en: With bottom and top, a positive moment does pull on the bottom face and adds to the force to anchor.
    formula: -Mu if given(bottom) and not given(bars) else abs(Mu)
  k_sum:
    label: {fr: somme des parts en travée et sur appui, en: sum of the span and support shares}
    symbol: k_t+k_a
    when: from_loads
    formula: k_span + k_support
  k_sum_min:
    label: {fr: plus petite somme admise, en: least sum allowed}
    symbol: k_min
    article: "E.1"
    sourcing: S, C
    when: from_loads
    formula: max(1.05, 1 + 0.3*Q/(G + Q)) if Q > 0 else 1.05

example_defaults: {type: beam, span: 5 m, G: 20 kN/m, Q: 10 kN/m}
checks:
  beam.continuity:
    title: {fr: Couverture du moment isostatique, en: Span and support moments cover the static moment}
    article: "E.1"
    sourcing: S, C
    when: from_loads and at != "cantilever" and k_span < 1
    require: k_sum >= k_sum_min
    remedy:
      fr: Augmenter la part du moment en travée ou sur appui.
      en: Raise the share of the moment in span or at the supports.
    mend: [k_span, k_support]
    examples:
      - {given: {k_span: 0.8, k_support: 0.3}, expect: pass, ratio: 1}
      - {given: {k_span: 0.85}, expect: fail, ratio: 1.1}
      - {given: {k_span: 0.98, k_support: 0.05, Q: 1 kN/m}, expect: fail, values: {k_sum_min: 1.05}}
      - {given: {k_span: 0.85, Q: 0 kN/m}, expect: fail, ratio: 1.05}
      - {given: {}, expect: not_applicable}
