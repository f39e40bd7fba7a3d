# A tie that passes under the 1999 revision and fails under the 1991 stress limit.
rules: [bael91]
members:
  # The course chapter "Calcul des sections en traction simple (Tirants)": exercise 2.
  - {id: tie-25x25-under-1991, type: tie, fc28: 25 MPa, fe: 500 MPa, cracking: FP, a: 25 cm, b: 25 cm, Nu: 0.5 MN,
     Nser: 0.4 MN, bars: 8HA16}
