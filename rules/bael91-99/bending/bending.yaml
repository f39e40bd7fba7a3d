# The whole bending group. Its user defines the materials, `phi_outer` and `layers`.
for: bending
uses:
  - bending_geometry
  - bending_moments
  - bending_steel
  - bending_depth
  - bending_design
  - bending_resistance
  - bending_service
  - bending_service_design
  - bending_fragility

quantities:
  As_req:
    label: {fr: acier tendu nécessaire, en: tension steel needed}
    symbol: A_s,req
    unit: cm2
    when: not sign_reversed
    formula: >-
      (max(As_elu, As_min) if fragility_applies else As_elu) if cracking == "FPP"
      else max(As_elu, As_els, As_min) if fragility_applies else max(As_elu, As_els)
