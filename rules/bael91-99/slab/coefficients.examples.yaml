# Every column of the table of moment coefficients.
for: slab
example_defaults:
  {type: slab, ly: 10 m}
examples:
  - note: lx/ly = 0.4.
    given: {lx: 4 m}
    values: {mu_x: 0.1101, mu_y: 0.25, mu_x_ser: 0.1121, mu_y_ser: 0.2854}
  - note: lx/ly = 0.45.
    given: {lx: 4.5 m}
    values: {mu_x: 0.1036, mu_y: 0.25, mu_x_ser: 0.1063, mu_y_ser: 0.3234}
  - note: lx/ly = 0.5.
    given: {lx: 5 m}
    values: {mu_x: 0.0966, mu_y: 0.25, mu_x_ser: 0.1, mu_y_ser: 0.3671}
  - note: lx/ly = 0.55.
    given: {lx: 5.5 m}
    values: {mu_x: 0.0894, mu_y: 0.25, mu_x_ser: 0.0936, mu_y_ser: 0.415}
  - note: lx/ly = 0.6.
    given: {lx: 6 m}
    values: {mu_x: 0.0822, mu_y: 0.2948, mu_x_ser: 0.087, mu_y_ser: 0.4672}
  - note: lx/ly = 0.65.
    given: {lx: 6.5 m}
    values: {mu_x: 0.0751, mu_y: 0.3613, mu_x_ser: 0.0805, mu_y_ser: 0.5235}
  - note: lx/ly = 0.7.
    given: {lx: 7 m}
    values: {mu_x: 0.0684, mu_y: 0.432, mu_x_ser: 0.0743, mu_y_ser: 0.5817}
  - note: lx/ly = 0.75.
    given: {lx: 7.5 m}
    values: {mu_x: 0.0621, mu_y: 0.5105, mu_x_ser: 0.0684, mu_y_ser: 0.6447}
  - note: lx/ly = 0.8.
    given: {lx: 8 m}
    values: {mu_x: 0.0561, mu_y: 0.5959, mu_x_ser: 0.0628, mu_y_ser: 0.7111}
  - note: lx/ly = 0.85.
    given: {lx: 8.5 m}
    values: {mu_x: 0.0506, mu_y: 0.6864, mu_x_ser: 0.0576, mu_y_ser: 0.7794}
  - note: lx/ly = 0.9.
    given: {lx: 9 m}
    values: {mu_x: 0.0456, mu_y: 0.7834, mu_x_ser: 0.0528, mu_y_ser: 0.8502}
  - note: lx/ly = 0.95.
    given: {lx: 9.5 m}
    values: {mu_x: 0.041, mu_y: 0.8875, mu_x_ser: 0.0483, mu_y_ser: 0.9236}
  - note: lx/ly = 1.
    given: {lx: 10 m}
    values: {mu_x: 0.0368, mu_y: 1.0, mu_x_ser: 0.0441, mu_y_ser: 1.0}
