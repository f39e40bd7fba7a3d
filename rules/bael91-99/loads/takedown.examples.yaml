# Worked examples of load takedowns.
for: takedown

example_defaults: {fc28: 25 MPa}
examples:
  - given: {degression: true, G: [130 kN, 120 kN, 120 kN, 120 kN, 120 kN, 120 kN, 120 kN, 120 kN],
            Q: [20 kN, 30 kN, 30 kN, 30 kN, 30 kN, 30 kN, 30 kN, 30 kN]}
    values: {G_total: [130 kN, 250 kN, 370 kN, 490 kN, 610 kN, 730 kN, 850 kN, 970 kN],
             Q_total: [20 kN, 50 kN, 77 kN, 101 kN, 122 kN, 140 kN, 155 kN, 170 kN],
             c_degression: [1, 1, 0.95, 0.9, 0.85, 0.8, 0.75, 0.71429]}
  - given: {G: [130 kN, 120 kN, 120 kN], Q: [20 kN, 30 kN, 30 kN]}
    values: {G_total: [130 kN, 250 kN, 370 kN], Q_total: [20 kN, 50 kN, 80 kN], Nu: [205.5 kN, 412.5 kN, 619.5 kN],
             Nser: [150 kN, 300 kN, 450 kN], Br_req: [172.33 cm2, 345.92 cm2, 519.51 cm2],
             B_req: [228.84 cm2, 424.31 cm2, 614.68 cm2]}
  - given: {G: [130 kN, 120 kN], Q: [20 kN, 30 kN], continuity: 1.1, slenderness_target: 50, load_age: 90 day}
    values: {G_total: [130 kN, 250 kN], Q_total: [20 kN, 50 kN], Nu: [226.05 kN, 453.75 kN],
             Nser: [165 kN, 330 kN], Br_req: [202.22 cm2, 405.92 cm2], B_req: [263.11 cm2, 490.51 cm2]}
  - given: {thicknesses: [2 cm, 3 cm, 16 cm], unit_weights: [22 kN/m3, 20 kN/m3, 25 kN/m3]}
    values: {G_layers: [0.44 kN/m2, 0.6 kN/m2, 4 kN/m2], G_floor: 5.04 kN/m2}
  - given: {thicknesses: [2 cm, 3 cm], unit_weights: [22 kN/m3, 20 kN/m3], G_other: [2.8 kN/m2, 1 kN/m2],
            tributary: [16 m2, 18 m2], G_frame: [20 kN, 30 kN], Q_floor: [1 kN/m2, 1.5 kN/m2]}
    values: {G_floor: 4.84 kN/m2, G: [97.44 kN, 117.12 kN], Q_total: [16 kN, 43 kN]}
