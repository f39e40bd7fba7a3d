# Worked examples of Caquot's spacings.
for: beam_rules
example_defaults: {type: beam, fc28: 25 MPa, fe: 400 MPa, cracking: FPP, b: 30 cm, h: 65 cm, d: 60 cm, links: 4HA8}
examples:
  - note: The start is rounded down to the series.
    given: {Vu: 330 kN, span: 6.1 m}
    values: {st_cap: 40 cm, st_req: 17.435 cm, st_start: 16 cm, st_first: 8 cm,
             st_caquot: [16 cm, 20 cm, 25 cm, 30 cm, 35 cm, 40 cm], st_repeats: 4}
  - note: The spacing given is the start.
    given: {Vu: 330 kN, st: 12 cm, span: 6 m}
    values: {st_cap: 40 cm, st_req: 17.435 cm, st_start: 12 cm, st_first: 6 cm,
             st_caquot: [12 cm, 13 cm, 16 cm, 20 cm, 25 cm, 30 cm, 35 cm, 40 cm], st_repeats: 3}
  - note: The spacing given is too wide.
    given: {Vu: 330 kN, st: 25 cm, span: 5.9 m}
    values: {st_cap: 40 cm, st_req: 17.435 cm, st_start: 16 cm, st_first: 8 cm,
             st_caquot: [16 cm, 20 cm, 25 cm, 30 cm, 35 cm, 40 cm], st_repeats: 3}
  - note: Closer than the series.
    given: {Vu: 580 kN, links: 2HA8, span: 2.5 m, at: cantilever}
    values: {st_cap: 33.51 cm, st_req: 4.0468 cm, st_start: 4.0468 cm, st_first: 2.0234 cm,
             st_caquot: [4.0468 cm, 7 cm, 8 cm, 9 cm, 10 cm, 11 cm, 13 cm, 16 cm, 20 cm, 25 cm, 30 cm], st_repeats: 3}
  - note: The minimum links govern throughout.
    given: {Vu: 50 kN, links: 2HA6}
    values: {st_cap: 18.85 cm, st_req: 18.85 cm, st_start: 18.85 cm, st_first: 9.4248 cm, st_caquot: [18.85 cm]}
