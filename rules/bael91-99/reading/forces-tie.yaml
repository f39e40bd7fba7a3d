# How the forces of an export reach a tie. Its rules take Nu of either sign for a tension, so compression is refused.
for: tie
forces:
  elu: &ultimate
    inputs: {Nu: -N, Mu: M, Mu_y: M_2, Tu: T, Vu: [V, V_2]}
    set: {situation: fundamental}
  accidental:
    <<: *ultimate
    set: {situation: accidental}
  els:
    inputs: {Nser: -N, Mser: [M, M_2]}
  sign: N
  crossed: N
  not_negative: [Nu, Nser]
