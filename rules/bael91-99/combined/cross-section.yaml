# A section under given forces, with no effect of slenderness.
types:
  cross_section:
    label: {fr: section en flexion composée, en: section under axial force with bending}
    aliases: [flexion composée, section en flexion composée]
    uses: [combined_web, bar_row]

for: cross_section

inputs:
  links: {replaces: true, when: not given(Vu) and not given(st), default: none}

quantities:
  main_bars:
    label: {fr: armatures principales, en: main bars}
    formula: together(bars, bars_c) if known(bars_c) else bars

example_defaults: {type: cross_section, b: 30 cm, h: 50 cm, d: 45 cm, bars: 3HA20, cover: 3 cm}
examples:
  - note: With no shear, links are not asked for.
    given: {}
    values: {d_max: 46 cm, gap_clear: 9 cm}
    checks: {cover.depth: pass}
  - {given: {Vu: 50 kN}, checks: {cover.depth: missing}}
