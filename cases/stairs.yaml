# Stairs. From a civil engineering thesis on a nine-storey building at Tizi Ouzou.
# Each gives only the data of its exercise, so some checks are missing. building.yaml has complete members.
rules: [bael91-99]
members:
  # The span of the upper stairs, as a strip under the forces that the thesis finds.
  - {id: stair-strip, type: strip, fc28: 25 MPa, fe: 400 MPa, cracking: FPP, h: 18 cm, d: 16 cm, Mu: 19.42 kN.m/m,
     Mser: 14.08 kN.m/m, Vu: 32.78 kN/m, bars: 5HA12/ml, bars_y: HA10 e=25 cm}
  # The same stair from its loads. The thesis seeks the peak moment in the wrong segment.
  - {id: stair-with-overhang, type: stair, fc28: 25 MPa, fe: 400 MPa, cracking: FPP, h: 18 cm, d: 16 cm,
     landing_1: 1.3 m, flight: 2.4 m, landing_2: 1.4 m, overhang: 1.3 m, G_landing: 6.35 kN/m2, G_flight: 9.35 kN/m2,
     Q: 2.5 kN/m2, k_span: 0.85, bars: 5HA12/ml}
  # The stair of the ground floor.
  - {id: stair-ground-floor, type: stair, fc28: 25 MPa, fe: 400 MPa, cracking: FPP, h: 20 cm, d: 18 cm,
     landing_1: 0 m, flight: 2.4 m, landing_2: 1.8 m, G_landing: 6.85 kN/m2, G_flight: 9.9 kN/m2, Q: 2.5 kN/m2,
     k_span: 0.85, bars: 5HA14/ml}
