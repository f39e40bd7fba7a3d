# Worked examples of the service stresses, and of the face that each sign selects.
for: bending_service
example_defaults: {type: beam, fc28: 25 MPa, fe: 500 MPa, b: 30 cm, h: 60 cm, d: 55 cm}
examples:
  - note: Rectangle.
    given: {Mser: 150 kN.m, bars: 4HA20}
    values: {hogging: false, As: 12.566 cm2, Asc: 0 cm2, axis_in_web: false, y: 20.747 cm, I: 310460 cm4,
             sigma_bc: 10.024 MPa, sigma_s: 248.24 MPa}
  - note: Mser alone selects the top bars.
    given: {Mser: -80 kN.m, bottom: 4HA20, top: 3HA16, d_c: 5 cm}
    values: {hogging: true, As: 6.0319 cm2, Asc: 12.566 cm2, axis_in_web: false, y: 12.634 cm, I: 193550 cm4,
             sigma_bc: 5.222 MPa, sigma_s: 262.67 MPa, sigma_sc: 47.33 MPa}
  - note: So it does where Mu is zero.
    given: {Mu: 0 kN.m, Mser: -80 kN.m, bottom: 4HA20, top: 3HA16, d_c: 5 cm}
    values: {hogging: true, As: 6.0319 cm2, sigma_s: 262.67 MPa}
  - note: No moment at all.
    given: {Mu: 0 kN.m, Mser: 0 kN.m, bottom: 4HA20, top: 3HA16, d_c: 5 cm}
    values: {hogging: false, As: 12.566 cm2, sigma_s: 0 MPa}
  - note: Depths from the cover.
    given: {d: ~, cover: 3 cm, links: 2HA8, Mser: 150 kN.m, bottom: 4HA20, top: 2HA12}
    values: {d: 55.2 cm, d_c: 4.4 cm, y: 20.128 cm, sigma_s: 245.22 MPa, sigma_sc: 109.97 MPa}
  - note: T, the axis just within the flange.
    given: {b: 100 cm, b0: 30 cm, h0: 10 cm, Mser: 100 kN.m, As: 7.2 cm2}
    values: {hogging: false, As: 7.2 cm2, Asc: 0 cm2, axis_in_web: false, y: 9.8729 cm, I: 252020 cm4,
             sigma_bc: 3.9176 MPa, sigma_s: 268.6 MPa}
  - note: T, the axis just in the web.
    given: {b: 100 cm, b0: 30 cm, h0: 10 cm, Mser: 100 kN.m, As: 7.6 cm2}
    values: {hogging: false, As: 7.6 cm2, Asc: 0 cm2, axis_in_web: true, y: 10.117 cm, I: 264170 cm4,
             sigma_bc: 3.8296 MPa, sigma_s: 254.86 MPa}
  - note: T with compression bars.
    given: {b: 100 cm, b0: 30 cm, h0: 10 cm, Mser: 400 kN.m, bars: 8HA25, bars_c: 4HA12, d_c: 4 cm}
    values: {hogging: false, As: 39.27 cm2, Asc: 4.5239 cm2, axis_in_web: true, y: 21.531 cm, I: 977630 cm4,
             sigma_bc: 8.8094 MPa, sigma_s: 205.41 MPa, sigma_sc: 107.59 MPa}
  - note: T in hogging.
    given: {b: 100 cm, b0: 30 cm, h0: 10 cm, Mser: -150 kN.m, bars: 4HA20}
    values: {hogging: true, As: 12.566 cm2, Asc: 0 cm2, axis_in_web: false, y: 20.747 cm, I: 310460 cm4,
             sigma_bc: 10.024 MPa, sigma_s: 248.24 MPa}
  - note: T that hogs at the ultimate state and sags in service.
    given: {b: 100 cm, b0: 30 cm, h0: 10 cm, Mu: -90 kN.m, Mser: 150 kN.m, bottom: 4HA20, top: 3HA16, d_c: 4 cm}
    values: {hogging: true, As: 6.0319 cm2, Asc: 12.566 cm2, axis_in_web: true, y: 12.446 cm, I: 426510 cm4,
             sigma_bc: 4.3773 MPa, sigma_s: 229.76 MPa, sigma_sc: 39.282 MPa}
  - note: The other way round.
    given: {b: 100 cm, b0: 30 cm, h0: 10 cm, Mu: 90 kN.m, Mser: -80 kN.m, bottom: 4HA20, top: 3HA16, d_c: 4 cm}
    values: {hogging: false, As: 12.566 cm2, Asc: 6.0319 cm2, axis_in_web: false, y: 12.771 cm, I: 201290 cm4,
             sigma_bc: 5.0756 MPa, sigma_s: 257.71 MPa, sigma_sc: 46.327 MPa}
  - note: The top bars have no known depth, so they are left out.
    given: {type: beam, b: 30 cm, h: 60 cm, d: 55 cm, bottom: 3HA20, top: 2HA12, Mser: 100 kN.m}
    values: {y: 18.538 cm, sigma_s: 217.33 MPa}
