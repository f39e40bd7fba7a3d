# Worked examples of the properties of concrete, steel and links.
for: materials

example_defaults: {type: tie}
examples:
  - given: {fc28: 25 MPa, fe: 400 MPa, bars: 2HA20+2HA12}
    values: {ft28: 2.1 MPa, fcj: 25 MPa, Ei: 32164 MPa, Ev: 10819 MPa, Es: 200000 MPa, n: 15, gamma_b: 1.5,
             gamma_s: 1.15, fbu: 14.167 MPa, fsu: 347.83 MPa, epsilon_l: 0.0017391, alpha_l: 0.66805, mu_l: 0.39163,
             sigma_bc_lim: 15 MPa, psi_s: 1.5, tau_su: 2.835 MPa, ls: 70.547 cm, cg: 25 mm, age: 28 day}
  - given: {fc28: 60 MPa, fe: 500 MPa, bars: 2HA20+2HA12, situation: accidental, theta: 0.85}
    values: {ft28: 4.2 MPa, fcj: 60 MPa, Ei: 43064 MPa, Ev: 14485 MPa, Es: 200000 MPa, n: 15, gamma_b: 1.15,
             gamma_s: 1, fbu: 52.174 MPa, fsu: 500 MPa, epsilon_l: 0.0025, alpha_l: 0.58333, mu_l: 0.35778,
             sigma_bc_lim: 36 MPa, psi_s: 1.5, tau_su: 5.67 MPa, ls: 44.092 cm, cg: 25 mm, age: 28 day}
  - given: {fc28: 30 MPa, fe: 235 MPa, bars: 2RL20+2RL12, theta: 0.9, narrowing: true}
    values: {ft28: 2.4 MPa, fcj: 30 MPa, Ei: 34180 MPa, Ev: 11497 MPa, Es: 200000 MPa, n: 15, gamma_b: 1.5,
             gamma_s: 1.15, fbu: 17.778 MPa, fsu: 204.35 MPa, epsilon_l: 0.0010217, alpha_l: 0.77404, mu_l: 0.42751,
             sigma_bc_lim: 18 MPa, psi_s: 1, tau_su: 1.44 MPa, ls: 81.597 cm, cg: 25 mm, age: 28 day}
  - given: {fc28: 25 MPa, age: 7 day}
    values: {fcj: 16.556 MPa}
  - given: {fc28: 40 MPa, age: 27 day}
    values: {fcj: 39.75 MPa}
  - given: {fc28: 41 MPa, age: 7 day}
    values: {fcj: 35.652 MPa}
  - given: {fc28: 50 MPa, age: 27 day}
    values: {fcj: 49.908 MPa}
  - given: {fc28: 25 MPa, age: 29 day}
    values: {fcj: 25 MPa}
  - given: {fc28: 25 MPa, fe: 400 MPa, cracking: FP, bars: 4HA6}
    values: {surface: HA, eta: 1.6, sigma_s_lim: 201.63 MPa}
  - given: {fc28: 25 MPa, fe: 500 MPa, cracking: FTP, bars: 4HA12}
    values: {surface: HA, eta: 1.6, sigma_s_lim: 200 MPa}
  - given: {fc28: 25 MPa, fe: 215 MPa, cracking: FP, bars: 4RL12}
    values: {surface: RL, eta: 1, sigma_s_lim: 143.33 MPa}
  - given: {fc28: 40 MPa, fe: 400 MPa, cracking: FP, bars: 4HA5.5}
    values: {surface: HA, eta: 1.3, sigma_s_lim: 217.23 MPa}
  - given: {fc28: 50 MPa, fe: 400 MPa, cracking: FP, bars: 4RL12}
    values: {surface: RL, eta: 1, sigma_s_lim: 208.71 MPa}
  - given: {fc28: 25 MPa, fe: 400 MPa, cracking: FP, bars: none}
    values: {surface: HA, eta: 1.6, sigma_s_lim: 201.63 MPa}
  - given: {fc28: 50 MPa, fe: 390 MPa, cracking: FP}
    values: {surface: RL, eta: 1, sigma_s_lim: 208.71 MPa}
  - given: {fe: 400 MPa, links: 2HA8}
    values: {fe_t: 400 MPa, phi_t: 8 mm, At_links: 1.0053 cm2}
  - given: {fe: 400 MPa, links: 2RL6}
    values: {fe_t: 215 MPa}
  - given: {fe: 400 MPa, links: 2Ø6}
    values: {fe_t: 400 MPa}
  - given: {fe: 400 MPa, surface: RL, links: 2Ø6}
    values: {fe_t: 215 MPa}
  - given: {fe: 500 MPa}
    values: {fe_t: 500 MPa}
