# The diameters that a remedy may propose: those of bars, not of mesh wires.
bars:
  usual: [6, 8, 10, 12, 14, 16, 20, 25, 32, 40]
