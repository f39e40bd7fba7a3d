# How the forces of an export reach a column under centred load. Its rules say when the others are negligible.
for: column
forces:
  elu: &ultimate
    inputs: {Nu: N, Mu: M, Mu_y: M_2, Tu: T, Vu: [V, V_2]}
    set: {situation: fundamental}
  accidental:
    <<: *ultimate
    set: {situation: accidental}
  els:
    inputs: {Nser: N, Mser: [M, M_2]}
  sign: N
  crossed: N
