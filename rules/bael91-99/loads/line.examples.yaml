# Worked examples of the combinations of line loads.
for: line_loads

example_defaults: {type: beam}
examples:
  - given: {G: 20 kN/m, Q: 8 kN/m}
    values: {p_elu: 39 kN/m, p_els: 28 kN/m}
  - given: {G: 20 kN/m, Q: 8 kN/m, gamma_Q: 1.35}
    values: {p_elu: 37.8 kN/m, p_els: 28 kN/m}
  - given: {G: 20 kN/m, Q: 8 kN/m, Gmin: -6 kN/m}
    values: {p_elu: 33 kN/m, p_els: 22 kN/m}
  - given: {G: 20 kN/m, Q: 8 kN/m, Qi: [4 kN/m, 2 kN/m], psi_0: [0.77, 0.6]}
    values: {p_elu: 44.564 kN/m, p_els: 32.28 kN/m}
  - given: {G: 20 kN/m, Q: 8 kN/m, Gmin: -6 kN/m, Qi: [4 kN/m, 2 kN/m], psi_0: [0.77]}
    values: {p_elu: 39.006 kN/m, p_els: 26.62 kN/m}
  - given: {G: 20 kN/m, Q: 8 kN/m, situation: accidental, FA: 16 kN/m, psi_1: 0.75}
    values: {p_elu: 42 kN/m, p_els: 28 kN/m}
  - given: {G: 20 kN/m, Q: 8 kN/m, situation: accidental, FA: 16 kN/m, psi_1: 0.75, Gmin: -6 kN/m,
            Qi: [4 kN/m, 2 kN/m], psi_2: [0.65, 0]}
    values: {p_elu: 38.6 kN/m}
