# How the forces of an export reach a beam or a joist. The shares called negligible are this pack's, not the code's.
for: beam_rules
forces:
  elu: &ultimate
    inputs: {Mu: M, Vu: V, Tu: T, Nu: N, Mu_y: M_2, Vu_2: V_2}
    set: {situation: fundamental}
  accidental:
    <<: *ultimate
    set: {situation: accidental}
  els:
    inputs: {Mser: M, Nser: N}
    isostatic: {M0: M}
  sign: M
  one_sided: {inputs: {bars: bars_c, As: Asc}, instead: [bottom, top]}
  negligible:
    T: [{share: 2 %, of: M}]
    # What rounding leaves at a pinned end calls for no top bars.
    M: [{share: 0.1 %, of: M}]
  # An export does not say whether a beam runs on beyond its end, and an end support is the more severe.
  position: {input: at, ends: end_support, positive: span, negative: inner_support}
