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
