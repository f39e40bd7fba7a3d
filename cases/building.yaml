# A block of flats of nine storeys over shops, at Tizi Ouzou (seismic zone IIa), as a civil
# engineering thesis designs it. The thesis finds every member adequate; this audit does not.
# The data are the thesis's own, except where a comment says "chosen". Chosen data cause no failure.
# The frame beams are left out: the text available gives their sizes but no forces or bars.
title: Immeuble R+9 avec commerces, Tizi Ouzou
rules: [bael91-99, rpa99-2003]

defaults:
  fc28: 25 MPa
  fe: 400 MPa
  cracking: FPP
  zone: IIa
  cg: 15 mm  # chosen

members:
  # The most loaded column, at the foot of each size and on the first floor. As in the thesis,
  # Nd = G + Q. It sets Nd/(B·fc28) ≤ 0.30 and then sizes on 0.6 fc28. Bars, ties and cover chosen.
  - {id: P1-RDC, type: column, a: 40 cm, b: 40 cm, l0: 3.63 m, ends: building, G: 1233.3 kN, Q: 306.81 kN,
     Nd: 1540.11 kN, bars: 8HA16, links: HA8, st: 15 cm, st_nodal: 10 cm, cover: 3 cm}
  - {id: P1-R+1, type: column, a: 40 cm, b: 40 cm, l0: 2.61 m, ends: building, G: 1108.32 kN, Q: 254.03 kN,
     Nd: 1362.35 kN, bars: 8HA16, links: HA8, st: 15 cm, st_nodal: 10 cm, cover: 3 cm}
  - {id: P1-R+3, type: column, a: 35 cm, b: 35 cm, l0: 2.61 m, ends: building, G: 862.92 kN, Q: 138.975 kN,
     Nd: 1001.89 kN, bars: 8HA14, links: HA8, st: 15 cm, st_nodal: 10 cm, cover: 3 cm}
  - {id: P1-R+6, type: column, a: 30 cm, b: 30 cm, l0: 2.61 m, ends: building, G: 494.8 kN, Q: 91.4 kN,
     Nd: 586.2 kN, bars: 8HA12, links: HA8, st: 15 cm, st_nodal: 10 cm, cover: 3 cm}

  # Ring beam. The thesis works out the span stress from the support moment, and adopts 10 cm
  # in the nodal zone after finding 8.75 cm.
  - id: CH1
    type: beam
    cracking: FP
    b: 25 cm
    h: 35 cm
    d: 31.5 cm
    span: 4.75 m
    cover: 2 cm  # chosen: what d leaves
    exposure: indoor  # chosen
    bottom: 3HA14
    top: 2HA12+1HA10  # chosen: they run through the span
    links: 4HA8
    st: 15 cm
    st_nodal: 10 cm
    Vu: 40.42 kN
    sections:
      # Mg is that of the thesis's permanent loads. Mj chosen: before the floor finishes.
      - {name: travée, Mu: 40.8 kN.m, Mser: 30.13 kN.m, M0: 35.44 kN.m, Mg: 28.18 kN.m, Mj: 25.94 kN.m}
      - {name: appui, at: end_support, Mu: -14.4 kN.m, Mser: -10.63 kN.m, bearing: 28.35 cm, bars_anchored: 3HA14}

  # Landing beam. The thesis checks 5HA16, then concludes with 5HA14 and draws them.
  # They fall short of As_elu, and the span resists only with the help of its top bars.
  - id: PP1
    type: beam
    b: 25 cm
    h: 30 cm
    d: 28 cm
    span: 3.47 m
    cover: 1 cm  # chosen: the least allowed, and d still does not fit
    bottom: 5HA14
    top: 3HA12
    links: 4HA8
    st: 15 cm
    st_nodal: 8 cm
    Vu: 89.05 kN
    sections:
      # Mg is that of the thesis's permanent loads. Mj chosen: before the stair's finishes.
      - {name: travée, Mu: 65.66 kN.m, Mser: 47.42 kN.m, M0: 55.79 kN.m, Mg: 36.5 kN.m, Mj: 28.4 kN.m}
      - {name: appui, at: end_support, Mu: -23.17 kN.m, Mser: -16.73 kN.m, bearing: 25.2 cm, bars_anchored: 3HA14}

  # Roof joist, in its longest span. The thesis sizes a 16+4 floor but designs 24 cm, which is kept here.
  # It adopts HA8 links at 20 cm after finding limits of 6.9 mm and 19.35 cm, and three props with no check.
  - id: N1
    type: joist
    b: 65 cm
    b0: 12 cm
    h0: 4 cm
    h: 24 cm
    d: 21.5 cm
    span: 4.75 m
    rib_spacing: 65 cm
    cover: 1 cm  # chosen
    bottom: 2HA10+1HA8
    top: 2HA10
    links: 2HA8
    st: 20 cm
    Vu: 14.364 kN
    topping_bars: 5T4/ml
    topping_bars_along: 4T4/ml
    fe_topping: 520 MPa
    heel_h: 4 cm
    heel_d: 2.5 cm
    G_blocks: 0.95 kN/m2
    props: 3
    sections:
      - {name: travée, Mu: 12.677 kN.m, Mser: 9.228 kN.m, M0: 12.24 kN.m}
      - {name: appui, at: end_support, Mu: -7.805 kN.m, Mser: -5.682 kN.m, bearing: 19.35 cm, bars_anchored: 2HA10}

  # Balcony. The thesis lists the handrail load, then leaves it out of the moment.
  # Here and on the parapet the cover is the 3 cm that it sets for members in the weather.
  - {id: BAL1, type: balcony, cracking: FP, span: 1.2 m, h: 15 cm, d: 12 cm, cover: 3 cm, G: 5.55 kN/m2,
     Q: 3.5 kN/m2, G_tip: 0.9 kN/m, Q_handrail: 1 kN/m, handrail_height: 1 m, bars: 4HA12/ml, bars_y: 4HA8/ml}

  # Stairs. The cover is what d leaves. Chosen: the finishes come last, and all the bottom bars are anchored.
  - {id: ESC-EC, type: stair, h: 18 cm, d: 16 cm, cover: 1.4 cm, landing_1: 1.3 m, flight: 2.4 m, landing_2: 1.4 m,
     overhang: 1.3 m, riser: 17 cm, going: 30 cm, G_landing: 6.35 kN/m2, G_flight: 9.35 kN/m2, G_after: 1.85 kN/m2,
     Q: 2.5 kN/m2, k_span: 0.85, k_support: 0.3, bars: 5HA12/ml, bars_y: 4HA10/ml, bars_top: 5HA12/ml,
     bearing: 14.4 cm, bars_anchored: 5HA12/ml}
  - {id: ESC-RDC, type: stair, h: 20 cm, d: 18 cm, cover: 1.3 cm, landing_1: 0 m, flight: 2.4 m, landing_2: 1.8 m,
     riser: 17 cm, going: 30 cm, G_landing: 6.85 kN/m2, G_flight: 9.9 kN/m2, G_after: 1.85 kN/m2,
     Q: 2.5 kN/m2, k_span: 0.85, k_support: 0.3, bars: 5HA14/ml, bars_y: 4HA10/ml, bars_top: 4HA10/ml,
     bearing: 16.2 cm, bars_anchored: 5HA14/ml}

  # Parapet. The thesis adopts a spacing of 25 cm, then checks 20 cm.
  - {id: ACR1, type: parapet, cracking: FP, height: 0.6 m, h: 10 cm, d: 7 cm, cover: 3 cm, G: 1.7 kN/m, Q: 1 kN/m,
     usage_group: "2", bars: HA8 e=25 cm, bars_y: HA8 e=10 cm}

  # Slab under the lift's machinery, on the walls of the shaft. The thesis designs with d = 12 cm. Cover chosen.
  - {id: DP-ASC, type: slab, lx: 2.05 m, ly: 2.3 m, h: 20 cm, d: 12 cm, d_y: 12 cm, cover: 2 cm, G: 5 kN/m2,
     Q: 1 kN/m2, Pu: 121.5 kN, Pser: 90 kN, load_x: 1.75 m, load_y: 2 m, finish: 5 cm, k_span: 0.85, k_support: 0.3,
     isolated: true, bars_x: 4HA8/ml, bars_y: 4HA8/ml, bars_top: 4HA8/ml}

  # Shear walls, of which only the size is checked. The lengths are the least that the thesis allows.
  - {id: V1-RDC, type: wall, thickness: 25 cm, he: 3.88 m, length: 1 m, stiffened_ends: 0}
  - {id: V1-EC, type: wall, thickness: 20 cm, he: 2.86 m, length: 0.8 m, stiffened_ends: 0}
