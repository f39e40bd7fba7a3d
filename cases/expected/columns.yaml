# Expected results of cases/columns.yaml.
column-30x40:
  values: {slenderness: 34.641, alpha: 0.71075, As_th: 16.162 cm2, As_min: 5.6 cm2, As: 16.588 cm2, st_max: 24 cm,
           Nu_lim: 1810.5 kN, Br: 1064 cm2}
  checks: {column.slenderness: pass, column.min_steel: pass, column.max_steel: pass, column.bar_count: pass,
           column.tie_spacing: pass, column.tie_diameter: pass, column.resistance: pass}
column-round-35:
  values: {lf: 2.828 m, alpha: 0.72616, As_th: 25.729 cm2, As_min: 4.3982 cm2, st_max: 30 cm, slenderness: 32.32,
           Nu_lim: 1864.3 kN}
  checks: {column.slenderness: pass, column.min_steel: pass, column.max_steel: pass, column.bar_count: pass,
           column.tie_spacing: pass, column.tie_diameter: pass, column.resistance: pass}
  source_prints: {alpha: 0.708, As_th: 27.84 cm2}
column-tonnes:
  values: {Nu: 963.5 kN, alpha: 0.68433, As_th: 10.306 cm2, Nu_lim: 1005.3 kN}
  checks: {column.slenderness: pass, column.min_steel: pass, column.max_steel: pass, column.bar_count: pass,
           column.tie_spacing: pass, column.tie_diameter: pass, column.resistance: pass}
column-fe500:
  values: {alpha: 0.71075, As_th: 19.402 cm2, As_max: 60 cm2, st_max: 37.5 cm, Nu_lim: 2007.2 kN}
  checks: {column.slenderness: pass, column.min_steel: pass, column.max_steel: pass, column.bar_count: pass,
           column.tie_spacing: pass, column.tie_diameter: pass, column.resistance: pass}
column-25x25:
  values: {slenderness: 29.098, alpha: 0.74677, As_th: 11.875 cm2, As_min: 4 cm2, As_max: 31.25 cm2,
           Nu_lim: 1058 kN}
  checks: {column.slenderness: pass, column.min_steel: pass, column.max_steel: pass, column.bar_count: pass,
           column.resistance: pass}
  source_prints: {As_min: 2.4 cm2}
column-loaded-at-50-days:
  values: {slenderness: 45.714, alpha: 0.57615, As_min: 4.3982 cm2, As_req: 4.3982 cm2, Nu_lim: 1007 kN}
  checks: {column.slenderness: pass, column.min_steel: pass, column.max_steel: pass, column.bar_count: pass,
           column.resistance: pass}
column-ties-too-far-apart:
  verdict: fail
  values: {Nu: 1500 kN, alpha: 0.74677, As_th: 5.0938 cm2, As_req: 5.6 cm2, st_max: 18 cm, Nu_lim: 1543.9 kN}
  checks: {column.slenderness: pass, column.min_steel: pass, column.max_steel: pass, column.bar_count: pass,
           column.tie_spacing: fail, column.tie_diameter: pass, column.resistance: pass}
  source_prints: {st_max: 21 cm}
column-corner-bars-only:
  verdict: fail
  values: {slenderness: 55.426, alpha: 0.48828, Nu_lim: 614.93 kN}
  checks: {column.slenderness: pass, column.min_steel: pass, column.max_steel: pass, column.bar_count: pass,
           column.resistance: fail}
column-too-slender:
  verdict: fail
  values: {slenderness: 77.942}
  checks: {column.slenderness: fail, column.min_steel: pass, column.max_steel: pass, column.bar_count: pass,
           column.resistance: out_of_scope}
column-complete:
  verdict: pass
