# Worked examples of a beam that is given by its line loads.
for: beam_rules
example_defaults: {type: beam, fc28: 25 MPa, fe: 400 MPa, cracking: FPP, b: 25 cm, h: 50 cm, span: 5 m, G: 20 kN/m, Q: 10 kN/m}
examples:
  - note: Depths from the cover; the supports are checked too.
    given: {cover: 3 cm, links: 2HA8, bottom: 3HA20, top: 3HA12, G_j: 14 kN/m, bearing: 20 cm}
    values: {M0u: 131.25 kN.m, M0: 93.75 kN.m, Mu: 131.25 kN.m, Mser: 93.75 kN.m, Vu: 105 kN, Mg: 62.5 kN.m,
             Mj: 43.75 kN.m, As_support: 3.0187 cm2, tau_se: 2.2822 MPa, edge.Mu: -19.688 kN.m,
             edge.Mser: -14.062 kN.m, edge.d: 45.6 cm, edge.As_elu: 1.2583 cm2, edge.Mrd: 51.848 kN.m,
             edge.sigma_s: 99.425 MPa, edge.gap_clear: 6.9 cm}
    checks: {bending.elu: pass, edge.bending.elu: pass, support.strut: pass, support.steel: missing, bond.drive: pass,
             edge.cover.depth: not_applicable}
  - note: A shallow beam with thick top bars.
    given: {h: 20 cm, span: 2 m, cover: 3 cm, links: 2HA6, bottom: 3HA14, top: 2HA25}
    values: {edge.d: 15.15 cm}
  - note: Too few top bars for this continuity.
    given: {d: 45 cm, bars: 3HA20, top: 2HA12, k_span: 0.75, k_support: 0.5, Gmin: 2 kN/m}
    values: {Mu: 103.12 kN.m, Mser: 75 kN.m, Mg: 51.562 kN.m, edge.Mu: -68.75 kN.m, edge.Mser: -50 kN.m,
             edge.Mrd: 34.531 kN.m}
    checks: {edge.bending.elu: fail}
  - note: The top bars are left out.
    given: {d: 45 cm, bars: 3HA20}
    values: {Mu: 131.25 kN.m, ls: 70.547 cm}
    checks: {bending.elu: pass, edge.bending.elu: missing}
  - note: The compression bars of the span run over the supports.
    given: {d: 45 cm, d_c: 5 cm, bars: 3HA20, bars_c: 2HA12}
    values: {edge.Mrd: 34.531 kN.m}
  - note: No moment at the supports.
    given: {d: 45 cm, bars: 3HA20, k_support: 0}
    values: {M0u: 131.25 kN.m, M0: 93.75 kN.m, Mu: 131.25 kN.m, Mser: 93.75 kN.m, Vu: 105 kN, Mg: 62.5 kN.m,
             As_support: 3.0187 cm2, tau_se: 1.3754 MPa}
    checks: {edge.bending.elu: not_applicable, bond.drive: pass}
  - note: A section at a support.
    given: {d: 45 cm, bars: 3HA14, at: inner_support, k_support: 0.4}
    values: {M0u: 131.25 kN.m, M0: 93.75 kN.m, Mu: -52.5 kN.m, Mser: -37.5 kN.m, Vu: 105 kN, Mg: -25 kN.m,
             As_support: 0 cm2, tau_se: 1.9649 MPa}
    checks: {edge.bending.elu: not_applicable}
  - note: A cantilever.
    given: {d: 45 cm, bars: 3HA16, at: cantilever, span: 1.8 m}
    values: {M0u: 68.04 kN.m, M0: 48.6 kN.m, Mu: -68.04 kN.m, Mser: -48.6 kN.m, Vu: 75.6 kN, Mg: -32.4 kN.m}
    checks: {edge.bending.elu: not_applicable, support.strut: not_applicable}
