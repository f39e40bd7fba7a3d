# Worked examples of the bar gaps, the steel needed and the negligible forces.
for: beam_rules
example_defaults: {type: beam, fc28: 25 MPa, fe: 400 MPa, cracking: FPP, b: 30 cm, h: 65 cm, d: 60 cm}
examples:
  - note: One layer.
    given: {cover: 3 cm, links: 2HA8, bars: 2HA20+2HA16}
    values: {bars_across: 4, gap_clear: 5.0667 cm, gap_axis: 6.8 cm}
  - note: Two layers; the thickest bars are counted together.
    given: {cover: 3 cm, links: 2HA8, bars: 2HA25+3HA16, layers: 2}
    values: {bars_across: 3, gap_clear: 7.9 cm, gap_axis: 9.95 cm}
  - note: Bundles of two.
    given: {cover: 4 cm, links: 2HA8, bars: 4HA16, bundle: 2}
    values: {bars_across: 2, gap_clear: 14 cm, gap_axis: 17.2 cm}
  - note: A single bar.
    given: {cover: 3 cm, links: 2HA8, bars: 1HA20}
    values: {bars_across: 1, gap_clear: 28 cm, gap_axis: 30 cm}
  - note: The ultimate state governs.
    given: {Mu: 200 kN.m, Mser: 145 kN.m}
    values: {As_req: 10.308 cm2}
  - note: Cracking governs.
    given: {Mu: 200 kN.m, Mser: 145 kN.m, cracking: FP}
    values: {As_req: 13.709 cm2}
  - note: The minimum governs.
    given: {Mu: 10 kN.m, Mser: 7 kN.m, cracking: FP}
    values: {As_req: 2.1735 cm2}
  - note: Forces that are just negligible.
    given: {bars: 3HA16, Nu: -10.2 kN, Mu_y: 1.22 kN.m}
    values: {N_negligible: 10.49 kN, M_negligible: 1.2588 kN.m, simple_bending: true}
  - note: A service force that is not.
    given: {bars: 3HA16, Nser: 10.8 kN}
    values: {N_negligible: 10.49 kN, simple_bending: false}
  - note: A sideways shear that is not.
    given: {bars: 6HA25, Vu_2: 25 kN}
    values: {N_negligible: 24.375 kN, simple_bending: false}
  - note: A second moment that is not.
    given: {bars: 3HA16, Mu_y: -1.3 kN.m}
    values: {M_negligible: 1.2588 kN.m, simple_bending: false}
