# Worked examples of the combinations of area loads.
for: area_loads

example_defaults: {type: slab}
examples:
  - given: {G: 5 kN/m2, Q: 2 kN/m2}
    values: {p_elu: 9.75 kN/m2, p_els: 7 kN/m2}
  - given: {G: 5 kN/m2, Q: 2 kN/m2, gamma_Q: 1.35}
    values: {p_elu: 9.45 kN/m2, p_els: 7 kN/m2}
  - given: {G: 5 kN/m2, Q: 2 kN/m2, Gmin: -1.5 kN/m2}
    values: {p_elu: 8.25 kN/m2, p_els: 5.5 kN/m2}
  - given: {G: 5 kN/m2, Q: 2 kN/m2, Qi: [1 kN/m2, 0.5 kN/m2], psi_0: [0.77, 0.6]}
    values: {p_elu: 11.141 kN/m2, p_els: 8.07 kN/m2}
  - given: {G: 5 kN/m2, Q: 2 kN/m2, Gmin: -1.5 kN/m2, Qi: [1 kN/m2, 0.5 kN/m2], psi_0: [0.77]}
    values: {p_elu: 9.7515 kN/m2, p_els: 6.655 kN/m2}
  - given: {G: 5 kN/m2, Q: 2 kN/m2, situation: accidental, FA: 4 kN/m2, psi_1: 0.75}
    values: {p_elu: 10.5 kN/m2, p_els: 7 kN/m2}
  - given: {G: 5 kN/m2, Q: 2 kN/m2, situation: accidental, FA: 4 kN/m2, psi_1: 0.75, Gmin: -1.5 kN/m2,
            Qi: [1 kN/m2, 0.5 kN/m2], psi_2: [0.65, 0]}
    values: {p_elu: 9.65 kN/m2}
