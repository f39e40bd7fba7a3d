# Worked examples of strip and pad footings.
for: footing

example_defaults: {fc28: 25 MPa, fe: 400 MPa, a: 20 cm, h: 60 cm, d: 55 cm, soil: 0.3 MPa}
examples:
  - type: strip_footing
    given: {width: 50 cm, cracking: FPP, Nu: 480 kN/m, Nser: 350 kN/m, bars: 6HA8/ml}
    values: {sigma_soil: 0.715 MPa, width_min: 1.1667 m, width_req: 1.2281 m, d_min: 7.5 cm, As_elu: 0.94091 cm2,
             As_req: 0.94091 cm2, As_long_min: 2 cm2, ls_bars: 28.219 cm, hooks_needed: true, may_stagger: false,
             gap_axis: 16.667 cm, gap_clear: 15.867 cm}
  - type: strip_footing
    given: {width: 220 cm, cracking: FP, Nu: 480 kN/m, Nser: 350 kN/m, bars: HA8 e=10 cm}
    values: {sigma_soil: 0.17409 MPa, width_min: 1.1667 m, width_req: 1.2281 m, d_min: 50 cm, As_elu: 6.2727 cm2,
             As_req: 7.8901 cm2, As_long_min: 4.4 cm2, ls_bars: 28.219 cm, hooks_needed: false, may_stagger: false,
             gap_axis: 10 cm, gap_clear: 9.2 cm}
  - type: strip_footing
    given: {width: 230 cm, cracking: FP, Nu: 700 kN/m, Nser: 350 kN/m, bars: HA8 e=10 cm}
    values: {sigma_soil: 0.16717 MPa, width_min: 1.1667 m, width_req: 1.2281 m, d_min: 52.5 cm, As_elu: 9.6051 cm2,
             As_req: 9.6051 cm2, As_long_min: 5.5229 cm2, ls_bars: 28.219 cm, hooks_needed: false,
             may_stagger: true, gap_axis: 10 cm, gap_clear: 9.2 cm}
  - type: strip_footing
    given: {width: 1 m, fe: 235 MPa, cracking: FPP, Nu: 100 kN/m, As_long: 3 cm2, bars: 10RL10/ml, bundle: 2}
    values: {As_long_min: 3 cm2, gap_axis: 20 cm, gap_clear: 18 cm}
  - type: pad_footing
    given: {b: 25 cm, width: 1.25 m, length: 1.55 m, cracking: FP, Nu: 800 kN, Nser: 550 kN, cover: 5 cm,
            bars_x: 8HA12, bars_y: 14HA10}
    values: {sigma_soil: 0.29887 MPa, d_min: 32.5 cm, width_min: 1.2111 m, length_min: 1.5138 m,
             width_req: 1.2425 m, length_req: 1.5532 m, x.As_elu: 5.4886 cm2, x.As_els: 6.5093 cm2,
             y.As_elu: 6.7955 cm2, y.As_els: 8.0592 cm2, x.As: 9.0478 cm2, x.hooks_needed: true,
             y.hooks_needed: false, gap_axis: 20.543 cm, gap_clear: 7.7692 cm}
    checks: {x.footing.steel: pass, y.footing.steel: pass, x.footing.anchorage: missing,
             y.footing.anchorage: not_applicable}
  - type: pad_footing
    given: {b: 25 cm, width: 1.25 m, length: 1.55 m, cracking: FP, Nu: 800 kN, Nser: 550 kN, cover: 5 cm, d: ~,
            bars_x: HA12 e=20 cm, bars_y: HA14 e=25 cm}
    values: {d: 52.9 cm, x.As: 8.765 cm2, y.As: 7.6969 cm2, gap_axis: 25 cm, gap_clear: 18.8 cm}
    checks: {x.footing.steel: pass, y.footing.steel: fail}
  - type: pad_footing
    given: {b: 25 cm, width: 1.25 m, length: 1.55 m, cracking: FP, Nu: 800 kN, Nser: 550 kN, cover: 5 cm,
            bars_x: 1HA12}
    values: {x.pitch: 143.8 cm}
