# A load takedown with the reduction of imposed loads.
rules: [bael91-99]
members:
  # The top seven levels of a column, from a thesis on an R+9 building in Algeria.
  - {id: takedown, type: takedown, degression: true,
     G: [126.73 kN, 122.7 kN, 122.7 kN, 122.7 kN, 122.7 kN, 122.7 kN, 122.7 kN],
     Q: [20.04 kN, 26.43 kN, 26.43 kN, 26.43 kN, 26.43 kN, 26.43 kN, 26.43 kN]}
