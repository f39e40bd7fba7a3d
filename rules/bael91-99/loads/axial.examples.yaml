# Worked examples of the combinations of axial forces.
for: axial_loads

example_defaults: {type: tie}
examples:
  - given: {G: 200 kN, Q: 80 kN}
    values: {N_elu: 390 kN, N_els: 280 kN}
  - given: {G: 200 kN, Q: 80 kN, gamma_Q: 1.35}
    values: {N_elu: 378 kN, N_els: 280 kN}
  - given: {G: 200 kN, Q: 80 kN, Gmin: -60 kN}
    values: {N_elu: 330 kN, N_els: 220 kN}
  - given: {G: 200 kN, Q: 80 kN, Qi: [40 kN, 20 kN], psi_0: [0.77, 0.6]}
    values: {N_elu: 445.64 kN, N_els: 322.8 kN}
  - given: {G: 200 kN, Q: 80 kN, Gmin: -60 kN, Qi: [40 kN, 20 kN], psi_0: [0.77]}
    values: {N_elu: 390.06 kN, N_els: 266.2 kN}
  - given: {G: 200 kN, Q: 80 kN, situation: accidental, FA: 160 kN, psi_1: 0.75}
    values: {N_elu: 420 kN, N_els: 280 kN}
  - given: {G: 200 kN, Q: 80 kN, situation: accidental, FA: 160 kN, psi_1: 0.75, Gmin: -60 kN, Qi: [40 kN, 20 kN],
            psi_2: [0.65, 0]}
    values: {N_elu: 386 kN}
  - given: {G: -200 kN, Q: -80 kN, fe: 400 MPa}
    values: {Nu: -390 kN, As_elu: 11.213 cm2}
  - type: column
    given: {G: 200 kN, Q: 80 kN, continuity: 1.15}
    values: {Nu: 448.5 kN, Nser: 322 kN}
  - given: {G: 200 kN, Q: 80 kN, situation: accidental, fe: 400 MPa, bars: 4HA20}
    checks: {tie.elu: missing}
