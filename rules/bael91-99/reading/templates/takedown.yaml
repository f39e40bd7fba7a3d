for: takedown
template:
  example:
    {degression: true,
     fc28: 25 MPa, fe: 400 MPa,
     G: [125 kN, 120 kN, 120 kN], Q: [20 kN, 26 kN, 26 kN]}
