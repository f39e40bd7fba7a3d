# What cases/seismic.yaml must give.
column-seismic:
  verdict: fail
  values: {slenderness: 22.006, Nu_lim: 2221.7 kN}
  checks: {column.slenderness: pass, column.min_steel: pass, column.max_steel: pass, column.bar_count: pass,
           column.resistance: pass, rpa.column_min_steel: fail, rpa.column_axial: fail}
wall:
  verdict: pass
  values: {thickness_storey: 19.4 cm}
parapet:
  verdict: fail
  values: {Nu: 2.295 kN, Mu: 0.9 kN.m, As_min: 0.79826 cm2, tau_u: 0.021429 MPa, tau_se: 0.23684 MPa, Fp: 0.816 kN}
  checks: {combined.elu: pass, slab.spacing_x: fail, rpa.parapet_force: pass}
parapet-mended:
  verdict: pass
