# The face that only the service moment puts in tension, which no check under Mu looks at.
for: moment_reversal
example_defaults:
  {type: beam, fc28: 25 MPa, fe: 500 MPa, b: 30 cm, h: 60 cm, d: 55 cm, d_c: 5 cm, top: 3HA16, bottom: 3HA14, Mu: -90 kN.m}
checks:
  bending.reversed_face:
    title: {fr: Aciers de la face tendue en service seulement, en: Steel of the face in tension in service only}
    article: "A.4.3"
    sourcing: R
    note:
      fr: Garde-fou propre à ce recueil. Le moment ultime de même signe que Mser reste à donner dans une autre section.
      en: This pack's own safeguard. The ultimate moment of the same sign as Mser must still be given in another section.
    when: sign_reversed
    require: sigma_s <= fsu
    remedy: {fr: "Vérifier les signes des moments, puis renforcer cette face.", en: "Check the signs of the moments, then add steel to that face."}
    mend: [bottom, top]
    examples:
      - {given: {Mser: 95 kN.m}, expect: pass}
      - {given: {Mser: 105 kN.m}, expect: fail}
      - {given: {Mser: -65 kN.m}, expect: not_applicable}
