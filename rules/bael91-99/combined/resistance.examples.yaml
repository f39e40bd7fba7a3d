# Points of the interaction curve, worked out by fibre integration.
for: combined

example_defaults:
  {type: cross_section, fc28: 25 MPa, fe: 500 MPa, b: 30 cm, h: 50 cm, d: 45 cm, d_c: 5 cm, As: 10 cm2, Asc: 5 cm2}
examples:
  - note: "Pivot A; the second layer is elastic."
    given: {Nu: -100 kN, Mu: 100 kN.m}
    values: {Mrd: 158.94 kN.m, Mrd_min: -71.787 kN.m}
  - note: "Pivot A with the neutral axis outside the section."
    given: {Nu: -640 kN, Mu: 45 kN.m, d_c: 8 cm}
    values: {Mrd: 52.07 kN.m, Mrd_min: 47.565 kN.m}
  - note: "Pivot A; a heavy second layer, deep and elastic, follows the 10 ‰ limit."
    given: {Nu: -300 kN, Mu: 10 kN.m, As: 3 cm2, Asc: 30 cm2, d_c: 14 cm}
    values: {Mrd: 43.209 kN.m, Mrd_min: -282.15 kN.m}
  - note: "Pivot B; the tension steel is elastic."
    given: {Nu: 1400 kN, Mu: 100 kN.m}
    values: {Mrd: 193.7 kN.m, Mrd_min: -246.83 kN.m}
  - note: "Just before the neutral axis leaves the section."
    given: {Nu: 1950 kN, Mu: 50 kN.m}
    values: {Mrd: 120.51 kN.m, Mrd_min: -195.91 kN.m}
  - note: "On the line that joins the two diagrams."
    given: {Nu: 1997 kN, Mu: 50 kN.m}
    values: {Mrd: 108.44 kN.m, Mrd_min: -189.9 kN.m}
  - note: "Just into pivot C."
    given: {Nu: 2040 kN, Mu: 50 kN.m}
    values: {Mrd: 95.774 kN.m, Mrd_min: -184.12 kN.m}
  - note: "Pivot C."
    given: {Nu: 2400 kN, Mu: 10 kN.m}
    values: {Mrd: 28.851 kN.m, Mrd_min: -113.89 kN.m}
  - note: "Close to uniform compression."
    given: {Nu: 2690 kN, Mu: 0 kN.m}
    values: {Mrd: -27.138 kN.m, Mrd_min: -60.332 kN.m}
  - note: "Steel on one face, in tension."
    given: {Nu: -200 kN, Mu: 50 kN.m, Asc: 0 cm2}
    values: {Mrd: 139.17 kN.m, Mrd_min: 35.76 kN.m}
  - note: "T, block within the flange."
    given: {b: 80 cm, b0: 30 cm, h0: 12 cm, Nu: 400 kN, Mu: 100 kN.m}
    values: {Mrd: 266.65 kN.m, Mrd_min: -170.44 kN.m}
  - note: "T, block in the web."
    given: {b: 80 cm, b0: 30 cm, h0: 12 cm, Nu: 1600 kN, Mu: 100 kN.m}
    values: {Mrd: 420.81 kN.m, Mrd_min: -231.85 kN.m}
  - note: "T hogging, the block reaches the flange."
    given: {b: 80 cm, b0: 30 cm, h0: 20 cm, Nu: 2000 kN, Mu: -100 kN.m}
    values: {Mrd: 136.94 kN.m, Mrd_min: -435.89 kN.m}
  - note: "T, pivot C."
    given: {b: 80 cm, b0: 30 cm, h0: 12 cm, Nu: 3200 kN, Mu: 100 kN.m}
    values: {Mrd: 199.7 kN.m, Mrd_min: 35.397 kN.m}
  - note: "T with a flange that passes pivot C."
    given: {b: 80 cm, b0: 30 cm, h0: 36 cm, Nu: 4900 kN, Mu: 100 kN.m, fe: 400 MPa}
    values: {Mrd: 196.57 kN.m, Mrd_min: 89.605 kN.m}
