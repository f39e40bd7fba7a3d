# Bending of one metre of slab with a single layer of bars, for use under a prefix.
for: slab_section
uses:
  - group: bending
    bind:
      b: 1*m
      b0: b
      h0: h
      bottom: no_bars
      top: no_bars
      bars_c: no_bars
      Asc: 0*cm2
      d_c: h - d
