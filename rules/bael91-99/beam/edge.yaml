# The top bars over the supports of a beam that is given by its line loads.
for: beam_edge
uses: [bending, bar_row]
quantities:
  phi_main:
    label: {fr: plus gros diamètre des chapeaux, en: largest diameter of the top bars}
    symbol: φ_l
    unit: mm
    formula: diameter_max(bars)
  bundle_width:
    label: {fr: largeur d'une barre ou d'un paquet, en: width of a bar or a bundle}
    symbol: φ_p
    unit: cm
    formula: bundle*phi_main
