# Worked examples of what counts as a negligible moment or shear.
for: centred_load

examples:
  - type: column
    given: {a: 30 cm, b: 40 cm, Nu: 1200 kN}
    values: {centred: true}
  - type: column
    given: {a: 30 cm, b: 40 cm, Nu: 1200 kN, Mu: -30 kN.m}
    values: {centred: true}
  - type: column
    given: {a: 30 cm, b: 40 cm, Nu: 1200 kN, Mu: 31 kN.m}
    values: {centred: false}
  - type: column
    given: {a: 30 cm, b: 40 cm, Nu: 1200 kN, Mu: 15 kN.m, Mu_y: -10 kN.m, Tu: 6 kN.m}
    values: {centred: false}
  - type: column
    given: {a: 30 cm, b: 40 cm, Nu: 1200 kN, Mu_y: 31 kN.m}
    values: {centred: false}
  - type: column
    given: {a: 30 cm, b: 40 cm, Nu: 1200 kN, Tu: 31 kN.m}
    values: {centred: false}
  - type: column
    given: {a: 30 cm, b: 40 cm, Nu: 1200 kN, Vu: -24 kN}
    values: {centred: true}
  - type: column
    given: {a: 30 cm, b: 40 cm, Nu: 1200 kN, Vu: 24.5 kN}
    values: {centred: false}
  - type: column
    given: {a: 30 cm, b: 40 cm, Nu: 1200 kN, Nser: 800 kN, Mser: 20 kN.m}
    values: {centred: true}
  - type: column
    given: {a: 30 cm, b: 40 cm, Nu: 1200 kN, Nser: 800 kN, Mser: -20.5 kN.m}
    values: {centred: false}
  - type: column
    given: {diameter: 32 cm, Nu: 1000 kN, Mu: 20 kN.m}
    values: {e_centred: 2 cm, centred: true}
  - type: tie
    given: {Mu: 0 kN.m, Mser: 0 kN.m, Vu: 0 kN}
    values: {centred: true}
  - type: tie
    given: {Nu: -500 kN, Mu: 0.5 kN.m}
    values: {e_centred: 1 mm, centred: true}
  - type: pad_footing
    given: {Nu: 500 kN, Mu: 0.52 kN.m}
    values: {e_centred: 1 mm, centred: false}
