# Continuous beams, from loads to moments and shears. Results whose names start with `els.` are in service.
rules: [bael91-99]
members:
  # Two floor joists, from a thesis on an R+9 building in Algeria. Its third equation has 16.44 for 15.84.
  - {id: three-moments-five-spans, type: continuous_beam, method: three_moments, ends: fixed,
     spans: [4.5 m, 4.45 m, 3.47 m, 4.1 m, 4.75 m], G: 3.692 kN/m, Q: 0.65 kN/m}
  - {id: three-moments-two-spans, type: continuous_beam, method: three_moments, ends: fixed,
     spans: [4.1 m, 4.75 m], G: 3.692 kN/m, Q: 0.65 kN/m}
  # Made up: a heavy imposed load, for which Caquot's method finds the worst pattern.
  - {id: caquot, type: continuous_beam, method: caquot, spans: [5 m, 6 m, 4.5 m, 5.5 m], G: 20 kN/m, Q: 15 kN/m}
  # Made up: the forfaitaire method, whose four conditions are checked.
  - {id: forfaitaire, type: continuous_beam, method: forfaitaire, cracking: FPP, spans: [4 m, 4.5 m],
     G: 10 kN/m, Q: 1.5 kN/m}
  # The five-span joist again: 4.45 m next to 3.47 m rules the forfaitaire method out.
  - {id: forfaitaire-refused, type: continuous_beam, method: forfaitaire, cracking: FPP,
     spans: [4.5 m, 4.45 m, 3.47 m, 4.1 m, 4.75 m], G: 3.692 kN/m, Q: 0.65 kN/m}
