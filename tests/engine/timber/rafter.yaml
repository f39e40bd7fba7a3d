for: rafter
inputs:
  width: {unit: mm, positive: true}
  depth: {unit: mm, positive: true}
  length: {unit: m, range: [0 m, 20 m]}
  load: {unit: kN/m}
  bearing: {unit: mm}
  notched: {default: false}
  notch: {unit: mm}
  moment: {unit: kN.m, formula: load*length**2/8}
quantities:
  stress: {formula: 6*moment/(width*depth**2), unit: MPa}
  pressure: {formula: load*length/(2*width*bearing), unit: MPa}
constraints:
  notch: {require: notch < depth, field: notch, message: the notch cuts the rafter through}
checks:
  rafter.bending:
    article: T.1
    valid: depth <= 6*width
    reason: too slender to ignore buckling
    require: stress <= f_md
  rafter.bearing:
    article: T.2
    require: pressure <= 2.5*MPa
  rafter.notch:
    article: T.4
    when: notched
    require: depth/4 >= notch
