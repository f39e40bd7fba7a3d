# A section under given forces, with no effect of slenderness.
types:
  cross_section:
    label: {fr: section en flexion composée, en: section under axial force with bending}
    aliases: [flexion composée, section en flexion composée]
    uses: [combined_web, bar_row]

for: cross_section

quantities:
  main_bars:
    label: {fr: armatures principales, en: main bars}
    formula: together(bars, bars_c) if known(bars_c) else bars
