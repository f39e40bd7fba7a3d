# How the forces of an export reach a section under an axial force and a moment in the plane of h.
# The shares called negligible are this pack's, not the code's.
for: [beam_column, cross_section]
forces:
  elu: &ultimate
    inputs: {Nu: N, Mu: M, Vu: V, Tu: T, Mu_y: M_2, Vu_2: V_2}
    set: {situation: fundamental}
  accidental:
    <<: *ultimate
    set: {situation: accidental}
  els:
    inputs: {Nser: N, Mser: M}
  sign: M
  one_sided: {inputs: {bars: bars_c, As: Asc}, instead: [bottom, top]}
  crossed: N
  negligible:
    M_2: [{share: 2 %, of: M}, {share: 2 mm, of: N}]
    T: [{share: 2 %, of: M}, {share: 2 mm, of: N}]
    V_2: [{share: 2 %, of: V}, {share: 0.5 %, of: N}]
