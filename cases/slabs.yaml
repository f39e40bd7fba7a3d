# Slab panels and a balcony.
# Each gives only the data of its exercise, so some checks are missing. building.yaml has complete members.
rules: [bael91-99]
members:
  # A lift's machine room, without the lift. From a civil engineering thesis on a nine-storey building at Tizi Ouzou.
  - {id: slab-two-way, type: slab, fc28: 25 MPa, fe: 400 MPa, cracking: FPP, lx: 2.05 m, ly: 2.3 m, h: 20 cm,
     d: 17 cm, d_y: 16 cm, G: 5 kN/m2, Q: 1 kN/m2, k_span: 0.85, bars_x: 4HA8/ml, bars_y: 4HA8/ml}
  # The same panel under the lift. The thesis reads M1 off a chart.
  - {id: slab-lift-load, type: slab, fc28: 25 MPa, fe: 400 MPa, cracking: FPP, lx: 2.05 m, ly: 2.3 m, h: 20 cm,
     d: 17 cm, d_y: 16 cm, G: 5 kN/m2, Q: 1 kN/m2, Pu: 121.5 kN, load_x: 1.7 m, load_y: 1.95 m, finish: 5 cm,
     bars_x: 4HA8/ml, bars_y: 4HA8/ml}
  # A balcony of the same thesis, which designs for the load in place of the moment.
  - {id: balcony, type: balcony, fc28: 25 MPa, fe: 400 MPa, cracking: FP, span: 1.2 m, h: 15 cm, d: 12 cm,
     G: 5.55 kN/m2, Q: 3.5 kN/m2, G_tip: 0.9 kN/m, bars: 4HA12/ml, bars_y: 4HA8/ml}
  # A one-way slab on made-up figures, by the method of OFPPT module 13. Its cross bars are too few.
  - {id: slab-one-way, type: slab, fc28: 25 MPa, fe: 500 MPa, cracking: FP, lx: 3.2 m, ly: 9 m, h: 16 cm, d: 13 cm,
     G: 5.5 kN/m2, Q: 2.5 kN/m2, bars_x: HA10 e=20 cm, bars_y: HA6 e=30 cm}
