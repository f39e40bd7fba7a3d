# The bar notation: marks, diameters and the standard welded meshes.
bars:
  marks:
    HA: ribbed
    T: ribbed
    TOR: ribbed
    TSHA: ribbed
    RL: plain
    DX: plain
    TSL: plain
    # The diameter sign stands for a plain bar in some offices and for any bar in others.
    Ø: unstated
    Φ: unstated
    ϕ: unstated
    ⌀: unstated
    ∅: unstated
    PHI: unstated
  # Mesh wires go in half millimetres up to 12 mm.
  diameters: [3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7, 7.5, 8, 8.5, 9, 9.5, 10, 10.5, 11, 11.5, 12, 14, 16, 20, 25, 32, 40, 50]
  meshes:
    PAF R: {main: 4.5/200, cross: 4.5/300}
    PAF C: {main: 4.5/200, cross: 4.5/200}
    PAF 10: {main: 5.5/200, cross: 5.5/200}
    ST 10: {main: 5.5/200, cross: 5.5/200}
    ST 15 C: {main: 6/200, cross: 6/200}
    ST 20: {main: 6/150, cross: 7/300}
    ST 25: {main: 7/150, cross: 7/300}
    ST 25 C: {main: 7/150, cross: 7/150}
    ST 35: {main: 7/100, cross: 7/300}
    ST 40 C: {main: 7/100, cross: 7/100}
    ST 50: {main: 8/100, cross: 8/300}
    ST 50 C: {main: 8/100, cross: 8/100}
    ST 60: {main: 9/100, cross: 9/250}
    ST 65 C: {main: 9/100, cross: 9/100}
