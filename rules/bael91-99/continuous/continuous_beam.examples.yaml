# Worked examples of continuous beams.
for: continuous_beam

examples:
  - note: "Simple ends, a load and an inertia for each span."
    given: {method: three_moments, spans: [4 m, 6 m, 5 m], G: [10 kN/m, 14 kN/m, 12 kN/m], Q: [5 kN/m, 3 kN/m, 8 kN/m],
      inertia: [1, 2, 1.5]}
    values: {M_support: [0 kN.m, -51.094 kN.m, -84.159 kN.m, 0 kN.m], M_span: [20.338 kN.m, 38.322 kN.m, 51.069 kN.m],
      V_left: [29.226 kN, 64.689 kN, 87.332 kN], V_right: [-54.774 kN, -75.711 kN, -53.668 kN],
      R_support: [29.226 kN, 119.46 kN, 163.04 kN, 53.668 kN], els.M_span: [14.355 kN.m, 28.265 kN.m, 35.959 kN.m]}
  - note: "Both ends fixed."
    given: {method: three_moments, spans: [4.1 m, 4.75 m], G: 3.692 kN/m, Q: 0.65 kN/m, ends: fixed}
    values: {M_support: [-7.5812 kN.m, -9.8811 kN.m, -11.866 kN.m], M_span: [3.817 kN.m, 5.9478 kN.m],
      V_left: [11.655 kN, 13.735 kN], V_right: [-12.777 kN, -14.571 kN], R_support: [11.655 kN, 26.512 kN, 14.571 kN],
      els.M_span: [2.7812 kN.m, 4.3337 kN.m]}
  - note: "One span, fixed on the left."
    given: {method: three_moments, spans: [5 m], G: 10 kN/m, Q: 4 kN/m, ends: fixed_left}
    values: {M_support: [-60.938 kN.m, 0 kN.m], M_span: [34.277 kN.m], V_left: [60.938 kN], V_right: [-36.562 kN],
      R_support: [60.938 kN, 36.562 kN], els.M_span: [24.609 kN.m]}
  - note: "Fixed on the right; the short first span lifts off its end support."
    given: {method: three_moments, spans: [2 m, 5.9 m, 3 m], G: 10 kN/m, Q: 4 kN/m, ends: fixed_right}
    values: {M_support: [0 kN.m, -47.861 kN.m, -48.138 kN.m, 2.1316 kN.m], M_span: [0 kN.m, 36.85 kN.m, 6.1338 kN.m],
      V_left: [-4.4306 kN, 57.478 kN, 46.007 kN], V_right: [-43.431 kN, -57.572 kN, -12.493 kN],
      R_support: [-4.4306 kN, 100.91 kN, 103.58 kN, 12.493 kN], els.M_span: [0 kN.m, 26.456 kN.m, 4.4038 kN.m]}
  - note: "The peak of the first span is just inside it, that of the last just outside."
    given: {method: three_moments, spans: [2.32 m, 6 m, 2.22 m], G: 10 kN/m, Q: 0 kN/m}
    values: {M_support: [0 kN.m, -34.021 kN.m, -34.173 kN.m, 0 kN.m], M_span: [0.036729 kN.m, 26.653 kN.m, 0 kN.m],
      V_left: [0.99583 kN, 40.475 kN, 30.378 kN], V_right: [-30.324 kN, -40.525 kN, 0.40815 kN],
      R_support: [0.99583 kN, 70.799 kN, 70.903 kN, -0.40815 kN], els.M_span: [0.027206 kN.m, 19.743 kN.m, 0 kN.m]}
  - note: "Caquot, the worst of all patterns of Q."
    given: {method: caquot, spans: [5 m, 6 m, 4.5 m, 5.5 m], G: 20 kN/m, Q: 15 kN/m}
    values: {M_support: [0 kN.m, -140 kN.m, -109.02 kN.m, -136.33 kN.m, 0 kN.m],
      M_span: [104.52 kN.m, 122.52 kN.m, 44.342 kN.m, 130.83 kN.m],
      M_span_min: [39.618 kN.m, 30.019 kN.m, -39.452 kN.m, 62.861 kN.m],
      V_left: [101.72 kN, 156.11 kN, 116.06 kN, 160.91 kN], V_right: [-151.75 kN, -148.96 kN, -125.19 kN, -113.81 kN],
      els.M_span: [73.411 kN.m, 85.654 kN.m, 29.679 kN.m, 92.274 kN.m]}
  - note: "Caquot with unequal inertias."
    given: {method: caquot, spans: [4 m, 7 m], G: [20 kN/m, 25 kN/m], Q: [10 kN/m, 30 kN/m], inertia: [1, 3]}
    values: {M_support: [0 kN.m, -217.18 kN.m, 0 kN.m], M_span: [34.198 kN.m, 387.82 kN.m],
      M_span_min: [0.32081 kN.m, 150.38 kN.m], V_left: [53.597 kN, 306.65 kN], V_right: [-138.3 kN, -247.15 kN],
      els.M_span: [23.826 kN.m, 270.25 kN.m]}
  - note: "Forfaitaire, two spans: 1.05 M0 governs."
    given: {method: forfaitaire, spans: [4 m, 4.5 m], G: 10 kN/m, Q: 1.5 kN/m, cracking: FPP}
    values: {M_support: [0 kN.m, -23.92 kN.m, 0 kN.m], M_span: [21.115 kN.m, 29.9 kN.m], V_left: [31.5 kN, 40.753 kN],
      V_right: [-37.48 kN, -35.438 kN], els.M_span: [15.417 kN.m, 21.832 kN.m]}
  - note: "Forfaitaire, five spans: the least span moments govern in the short spans."
    given: {method: forfaitaire, spans: [4 m, 5 m, 4 m, 5 m, 4.5 m], G: [8 kN/m, 10 kN/m, 8 kN/m, 10 kN/m, 10 kN/m],
      Q: [4 kN/m, 8 kN/m, 4 kN/m, 8 kN/m, 8 kN/m], cracking: FPP, width: 2 m}
    values: {M_support: [0 kN.m, -39.844 kN.m, -31.875 kN.m, -31.875 kN.m, -39.844 kN.m, 0 kN.m],
      M_span: [21.84 kN.m, 54.453 kN.m, 18.48 kN.m, 54.453 kN.m, 53.231 kN.m],
      V_left: [33.6 kN, 65.344 kN, 33.6 kN, 63.75 kN, 66.229 kN],
      V_right: [-43.561 kN, -63.75 kN, -33.6 kN, -65.344 kN, -57.375 kN],
      els.M_span: [15.6 kN.m, 38.438 kN.m, 13.2 kN.m, 38.438 kN.m, 37.575 kN.m]}
  - note: "Forfaitaire, a light end span and Q at its limit."
    given: {method: forfaitaire, spans: [4 m, 5 m, 5 m], G: [4 kN/m, 10 kN/m, 10 kN/m], Q: [2 kN/m, 20 kN/m, 5 kN/m],
      cracking: FPP, width: 1 m}
    values: {M_support: [0 kN.m, -67.969 kN.m, -67.969 kN.m, 0 kN.m], M_span: [10.92 kN.m, 95.156 kN.m, 42.656 kN.m],
      V_left: [16.8 kN, 108.75 kN, 66.094 kN], V_right: [-33.792 kN, -108.75 kN, -52.5 kN],
      els.M_span: [7.8 kN.m, 65.625 kN.m, 30.469 kN.m]}
  - note: "One span is simply supported, whatever the method."
    given: {method: forfaitaire, spans: [5 m], G: 10 kN/m, Q: 4 kN/m, cracking: FPP}
    values: {M_support: [0 kN.m, 0 kN.m], M_span: [60.938 kN.m], V_left: [48.75 kN], V_right: [-48.75 kN],
      els.M_span: [43.75 kN.m]}
