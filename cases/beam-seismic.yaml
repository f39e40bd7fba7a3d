# A beam under BAEL and the Algerian seismic rules, from a thesis on an R+9 building.
rules: [bael91-99, rpa99-2003]
members:
  # The landing beam in span. The thesis finds 7.5 cm for the links near the columns, then adopts 8 cm.
  - {id: landing-beam-span, type: beam, fc28: 25 MPa, fe: 400 MPa, cracking: FP, zone: IIa, b: 25 cm,
     h: 30 cm, d: 28 cm, span: 3.47 m, Mu: 65.66 kN.m, Mser: 47.42 kN.m, M0: 55.79 kN.m, Vu: 89.05 kN,
     bars: 5HA16, links: 4HA8, st: 15 cm, st_nodal: 8 cm}
