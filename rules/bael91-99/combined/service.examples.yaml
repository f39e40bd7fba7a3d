# Service stresses in each state, worked out by fibre integration.
for: combined

example_defaults:
  {type: cross_section, fc28: 25 MPa, fe: 500 MPa, b: 30 cm, h: 50 cm, d: 45 cm, d_c: 5 cm, As: 10 cm2, Asc: 5 cm2}
examples:
  - note: "No axial force."
    given: {Nser: 0 kN, Mser: 100 kN.m}
    values: {compressed_ser: false, tensile_ser: false, sigma_bc: 8.8324 MPa, sigma_s: 250.94 MPa,
      sigma_sc: 89.883 MPa, y: 15.549 cm}
  - note: "Partly compressed."
    given: {Nser: 400 kN, Mser: 100 kN.m}
    values: {compressed_ser: false, tensile_ser: false, sigma_bc: 10.366 MPa, sigma_s: 96.144 MPa,
      sigma_sc: 127.53 MPa, y: 27.807 cm}
  - note: "Partly compressed under tension."
    given: {Nser: -100 kN, Mser: 60 kN.m}
    values: {compressed_ser: false, tensile_ser: false, sigma_bc: 4.5384 MPa, sigma_s: 197.73 MPa,
      sigma_sc: 38.542 MPa, y: 11.525 cm}
  - note: "Just wholly compressed."
    given: {Nser: 1000 kN, Mser: 82 kN.m}
    values: {compressed_ser: true, tensile_ser: false, sigma_bc: 11.645 MPa, sigma_s: -22.086 MPa,
      sigma_sc: 157.72 MPa}
  - note: "Just cracked."
    given: {Nser: 1000 kN, Mser: 88 kN.m}
    values: {compressed_ser: false, tensile_ser: false, sigma_bc: 12.032 MPa, sigma_s: -17.794 MPa,
      sigma_sc: 162.41 MPa, y: 49.922 cm}
  - note: "Wholly in tension."
    given: {Nser: -300 kN, Mser: 20 kN.m}
    values: {compressed_ser: false, tensile_ser: true, sigma_bc: 0 MPa, sigma_s: 200 MPa, sigma_sc: -200 MPa}
  - note: "Just wholly in tension."
    given: {Nser: -300 kN, Mser: 53 kN.m}
    values: {compressed_ser: false, tensile_ser: true, sigma_bc: 0 MPa, sigma_s: 282.5 MPa, sigma_sc: -35 MPa}
  - note: "Tension, with the far face just compressed."
    given: {Nser: -300 kN, Mser: 58 kN.m}
    values: {compressed_ser: false, tensile_ser: false, sigma_bc: 1.0776 MPa, sigma_s: 294.6 MPa,
      sigma_sc: -18.365 MPa, y: 2.3406 cm}
  - note: "Tension, with the face of the heavier layer compressed."
    given: {Nser: -100 kN, Mser: 1 kN.m, As: 40 cm2, Asc: 1 cm2}
    values: {compressed_ser: false, tensile_ser: false, sigma_bc: 2.5876 MPa, sigma_s: 16.834 MPa,
      sigma_sc: -462.01 MPa, y: 3.4875 cm}
  - note: "Tension, with that face just compressed."
    given: {Nser: -100 kN, Mser: 12.3 kN.m, As: 40 cm2, Asc: 1 cm2}
    values: {compressed_ser: false, tensile_ser: false, sigma_bc: 0.088816 MPa, sigma_s: 20.199 MPa,
      sigma_sc: -192.45 MPa, y: 0.30937 cm}
  - note: "Tension, with that face just free."
    given: {Nser: -100 kN, Mser: 12.9 kN.m, As: 40 cm2, Asc: 1 cm2}
    values: {compressed_ser: false, tensile_ser: true, sigma_bc: 0 MPa, sigma_s: 20.562 MPa, sigma_sc: -177.5 MPa}
  - note: "Tension on one layer, nearer the middle than it."
    given: {Nser: -50 kN, Mser: 5 kN.m, Asc: 0 cm2}
    values: {compressed_ser: false, tensile_ser: false, sigma_bc: 25.363 MPa, sigma_s: 179.29 MPa, y: 3.3984 cm}
  - note: "T, axis in the flange."
    given: {b: 80 cm, b0: 30 cm, h0: 18 cm, Nser: 50 kN, Mser: 100 kN.m}
    values: {compressed_ser: false, tensile_ser: false, sigma_bc: 5.1972 MPa, sigma_s: 218.51 MPa,
      sigma_sc: 45.018 MPa, y: 11.833 cm}
  - note: "T, axis in the web."
    given: {b: 80 cm, b0: 30 cm, h0: 12 cm, Nser: 600 kN, Mser: 150 kN.m}
    values: {compressed_ser: false, tensile_ser: false, sigma_bc: 7.9828 MPa, sigma_s: 101.05 MPa,
      sigma_sc: 95.209 MPa, y: 24.405 cm}
  - note: "T hogging, axis in the flange."
    given: {b: 80 cm, b0: 30 cm, h0: 20 cm, Nser: 1000 kN, Mser: -70 kN.m}
    values: {compressed_ser: false, tensile_ser: false, sigma_bc: 10.974 MPa, sigma_s: -4.8465 MPa,
      sigma_sc: 146.86 MPa, y: 46.365 cm}
  - note: "T, wholly compressed."
    given: {b: 80 cm, b0: 30 cm, h0: 12 cm, Nser: 1200 kN, Mser: 30 kN.m}
    values: {compressed_ser: true, tensile_ser: false, sigma_bc: 6.218 MPa, sigma_s: -90.561 MPa, sigma_sc: 68.891 MPa}
  - note: "T, cracked on the side of its flange by a centred force."
    given: {Nser: 1000 kN, Mser: 0 kN.m, b: 300 cm, b0: 10 cm, h0: 10 cm, As: 3 cm2}
    values: {compressed_ser: false, tensile_ser: false, sigma_bc: 22.34 MPa, sigma_s: -299.74 MPa,
      sigma_sc: 16.837 MPa, y: 47.381 cm}
  - note: "Mser against Mu, with the same steel on both faces."
    given: {Nser: 0 kN, Mser: -80 kN.m, Mu: 50 kN.m, Asc: 10 cm2, d_c: 7 cm}
    values: {compressed_ser: false, tensile_ser: false, sigma_bc: 6.7979 MPa, sigma_s: -65.767 MPa,
      sigma_sc: -209.37 MPa, y: 14.083 cm}
  - note: "Tension exactly on the only layer."
    given: {Nser: -100 kN, Mser: 20 kN.m, Asc: 0 cm2}
    values: {tensile_ser: true, sigma_s: 100 MPa, sigma_bc: 0 MPa}
  - note: "No load."
    given: {Nser: 0 kN, Mser: 0 kN.m}
    values: {sigma_s: 0 MPa, sigma_bc: 0 MPa}
