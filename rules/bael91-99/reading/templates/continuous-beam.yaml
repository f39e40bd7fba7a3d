for: continuous_beam
template:
  example:
    {spans: [4 m, 4.5 m], method: forfaitaire,
     cracking: FPP,
     G: 10 kN/m, Q: 1.5 kN/m}
