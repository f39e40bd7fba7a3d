# Worked examples of a joist's waiver and of its heel.
for: joist
example_defaults: {type: joist, fc28: 25 MPa, fe: 400 MPa, b: 65 cm, b0: 12 cm, h0: 4 cm, h: 24 cm, d: 21.5 cm, span: 4.75 m}
examples:
  - note: Waived.
    given: {Mser: 9.228 kN.m, M0: 12.24 kN.m, bars: 2HA10+1HA8}
    values: {depth_ratio: 0.050526, depth_ratio_min: 0.044444, depth_ratio_moment: 0.050261, rho_s: 0.0080366,
             rho_s_max: 0.009, deflection_waived: true}
  - note: Too much steel for the waiver.
    given: {Mser: 9.228 kN.m, M0: 12.24 kN.m, bars: 3HA10}
    values: {depth_ratio: 0.050526, depth_ratio_min: 0.044444, depth_ratio_moment: 0.050261, rho_s: 0.0091325,
             rho_s_max: 0.009, deflection_waived: false}
  - note: No props; the limiting moment governs.
    given: {Mu: 12 kN.m, d: 22.5 cm, bars: 2HA10+1HA8, heel_h: 4 cm, G_blocks: 0.95 kN/m2, rib_spacing: 65 cm}
    values: {heel_d: 2.5 cm, G_heel: 0.7375 kN/m, qu_heel: 2.4956 kN/m, prop_span: 4.75 m, Mu_heel: 7.0384 kN.m,
             heel.Mrd: 0.47303 kN.m, prop_span_max: 1.1549 m, props_needed: 4}
    checks: {heel.bending.elu: fail, joist.props: fail}
  - note: A deep heel; its bars govern.
    given: {Mu: 12 kN.m, bars: 2HA8, heel_h: 12 cm, heel_b: 10 cm, heel_d: 9 cm, G_blocks: 1.2 kN/m2,
            Q_site: 0.8 kN/m, rib_spacing: 65 cm, props: 1}
    values: {heel_d: 9 cm, G_heel: 1.08 kN/m, qu_heel: 2.658 kN/m, prop_span: 2.375 m, Mu_heel: 1.8741 kN.m,
             heel.Mrd: 2.7155 kN.m, prop_span_max: 2.8589 m, props_needed: 1}
    checks: {heel.bending.elu: pass, joist.props: pass}
