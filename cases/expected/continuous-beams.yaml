# What cases/continuous-beams.yaml must give. source_prints: what the source printed, where that is more than 2 % off.
three-moments-five-spans:
  values:
    M_support: [-9.8428 kN.m, -10.483 kN.m, -7.8887 kN.m, -6.3179 kN.m, -10.219 kN.m, -11.697 kN.m]
    M_span: [4.9231 kN.m, 5.5936 kN.m, 1.8831 kN.m, 4.3292 kN.m, 5.8568 kN.m]
    spans_regular: false
  source_prints:
    M_support: [-9.795 kN.m, -10.576 kN.m, -7.558 kN.m, -6.399 kN.m, -10.197 kN.m, -11.708 kN.m]
three-moments-two-spans:
  values: {M_support: [-7.5812 kN.m, -9.8811 kN.m, -11.866 kN.m], M_span: [3.817 kN.m, 5.9478 kN.m], spans_regular: true}
caquot:
  values:
    M_support: [0 kN.m, -140 kN.m, -109.02 kN.m, -136.33 kN.m, 0 kN.m]
    M_span: [104.52 kN.m, 122.52 kN.m, 44.342 kN.m, 130.83 kN.m]
forfaitaire:
  verdict: pass
  values: {M_support: [0 kN.m, -23.92 kN.m, 0 kN.m], M_span: [21.115 kN.m, 29.9 kN.m]}
forfaitaire-refused:
  verdict: fail
  checks: {forfaitaire.spans: fail, forfaitaire.load: pass}
