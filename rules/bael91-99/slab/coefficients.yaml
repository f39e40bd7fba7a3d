# Moment coefficients of a simply supported panel under a uniform load, by lx/ly.
for: slab

tables:
  mu_x_ultimate:
    label: {fr: "μx à l'ELU (ν = 0)", en: "μx at the ultimate state (ν = 0)"}
    article: E.3
    sourcing: C
    rows:
      0.40: 0.1101
      0.45: 0.1036
      0.50: 0.0966
      0.55: 0.0894
      0.60: 0.0822
      0.65: 0.0751
      0.70: 0.0684
      0.75: 0.0621
      0.80: 0.0561
      0.85: 0.0506
      0.90: 0.0456
      0.95: 0.041
      1.00: 0.0368
  mu_y_ultimate:
    label: {fr: "μy à l'ELU (ν = 0)", en: "μy at the ultimate state (ν = 0)"}
    article: E.3
    sourcing: C
    rows:
      0.40: 0.25
      0.45: 0.25
      0.50: 0.25
      0.55: 0.25
      0.60: 0.2948
      0.65: 0.3613
      0.70: 0.432
      0.75: 0.5105
      0.80: 0.5959
      0.85: 0.6864
      0.90: 0.7834
      0.95: 0.8875
      1.00: 1
  mu_x_service:
    label: {fr: "μx à l'ELS (ν = 0,2)", en: "μx in service (ν = 0.2)"}
    article: E.3
    sourcing: C
    rows:
      0.40: 0.1121
      0.45: 0.1063
      0.50: 0.1
      0.55: 0.0936
      0.60: 0.087
      0.65: 0.0805
      0.70: 0.0743
      0.75: 0.0684
      0.80: 0.0628
      0.85: 0.0576
      0.90: 0.0528
      0.95: 0.0483
      1.00: 0.0441
  mu_y_service:
    label: {fr: "μy à l'ELS (ν = 0,2)", en: "μy in service (ν = 0.2)"}
    article: E.3
    sourcing: C
    rows:
      0.40: 0.2854
      0.45: 0.3234
      0.50: 0.3671
      0.55: 0.415
      0.60: 0.4672
      0.65: 0.5235
      0.70: 0.5817
      0.75: 0.6447
      0.80: 0.7111
      0.85: 0.7794
      0.90: 0.8502
      0.95: 0.9236
      1.00: 1
